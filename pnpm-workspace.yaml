packages:
  - packages/*
  - playground
  - e2e
  - bench
allowBuilds:
  esbuild: false
  sharp: false
  "@parcel/watcher": false
updateNotifier: false
