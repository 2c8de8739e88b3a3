timeout: 1m30s
limits:
  body: 2 MiB
  bandwidth: 800 Mbps
