# The newest majors of the frameworks. They need Node 22, so their tests are skipped on Node 20.
packages:
  - "*"
allowBuilds:
  esbuild: false
  sharp: false
updateNotifier: false
