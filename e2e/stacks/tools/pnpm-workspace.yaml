# Tools that only a test or two need. `App.installTools` installs one folder's, so that `npm start` does not wait for them.
packages:
  - "*"
allowBuilds:
  esbuild: false
  sharp: false
  "@parcel/watcher": false
  "@bundled-es-modules/glob": false
  style-dictionary: false
  vue-demi: false
updateNotifier: false
