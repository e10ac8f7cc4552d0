packages:
  - packages/*
  - playground
  - e2e
  - e2e/react18
  - bench
allowBuilds:
  esbuild: false
  sharp: false
  "@parcel/watcher": false
updateNotifier: false
