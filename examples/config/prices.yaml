prices:
  compute: $0.04 per vCPU-hour
  storage: 0.023 USD/GB-month
  model: $3 per million tokens
  exchange: 0.92 €/$
usage:
  cores: 6 vCPU
  stored: 1.2 TB
  traffic: 20 per minute
  prompt: 1.5K tokens per request
