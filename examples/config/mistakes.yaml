timeout: 30
limits:
  body: 512M
  bandwidth: 100 MB
