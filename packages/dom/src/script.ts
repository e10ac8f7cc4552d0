// Sites put this text's hash in their Content-Security-Policy, so a change to it is a breaking change.
// It is a literal, and not a function's `toString()`, which every bundler would rewrite in its own way.
// It does what `followStorage` in mode.ts does, for a page that has not loaded that module.
const SOURCE =
  '(()=>{let k="hueproof-mode",h=document.documentElement,' +
  's=(m,f)=>{let x=m=="light"||m=="dark";if(x||f||m=="system"){' +
  'for(let c of["light","dark"])h.classList.toggle(c,c==m);' +
  "if(/^(light|dark)$/.test(h.dataset.theme))x?h.dataset.theme=m:delete h.dataset.theme}}," +
  "r=f=>{try{s(localStorage.getItem(k),f)}catch{}};r();" +
  'addEventListener("storage",e=>{(e.key==k||e.key==null)&&e.storageArea==localStorage&&r(1)});' +
  'addEventListener("pageshow",e=>{e.persisted&&r()})})()';

/** The source of an inline script for `<head>`, which sets the stored mode before first paint. It is constant. */
export const modeScript = (): string => SOURCE;
