# An eppflow configuration to start from. docs/configuration.md lists every key.
# Only database, secret_key and a registry's address, client_id and password are required.
#
# ${NAME} comes from the environment. Any secret can instead be read from a
# file, as in password_file. Paths are relative to this file.

database:
  url: ${DATABASE_URL} # postgres://eppflow:PASSWORD@db/eppflow?sslmode=verify-full

# Seals stored transfer codes: openssl rand -base64 32. Back it up apart from the database.
secret_key: ${EPPFLOW_SECRET_KEY}

temporal:
  address: localhost:7233
  namespace: default
  ui_url: http://localhost:8233 # where the links in Slack lead, so as your team reaches it

http:
  listen: 127.0.0.1:8480 # health, metrics, the API and Slack buttons
  api:
    tokens: # without any, the API is closed
      shop: # recorded as the actor
        token: ${SHOP_API_TOKEN} # openssl rand -hex 24
        access: read-only # or read-write

slack: # without this section, alerts go to the log and the database
  token: ${SLACK_BOT_TOKEN}
  app_token: ${SLACK_APP_TOKEN} # buttons over Socket Mode
  channels: {legal: C0LEGAL, operations: C0OPS} # ids, not names
  allowed_users: [U0123ABCD] # who may press buttons

webhooks:
  billing:
    url: https://billing.registrar.example/hooks/eppflow
    secret: ${BILLING_WEBHOOK_SECRET} # echo whsec_$(openssl rand -base64 32)

registries:
  example: # stored with every object and message, so do not rename it
    address: epp.registry.example:700
    client_id: ClientX
    password: ${EXAMPLE_PASSWORD}
    tls:
      cert_file: example.pem
      key_file: example.key # if it is encrypted, add key_passphrase or key_passphrase_file
    tlds: [example]
    profile: auto # from the greeting; "eppflow registry show" prints it, with its settings
    # Both limits hold across all replicas. Stay below the registry's own.
    sessions: 3
    commands_per_second: 10
    poll_interval: 30s # the wait after an empty queue
    transfers:
      outgoing: manual # or approve; a legal hold always rejects
    renewal:
      mode: explicit # or registry, if the registry renews by itself
      lead_time: 30d
      max_per_run: 1000

log:
  level: info
  format: text # or json
  epp_trace: false # every frame, with secrets masked but personal data in full
