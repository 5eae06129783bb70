# Each file under /run/secrets/eppflow is a key of the Secret "eppflow".
database:
  url_file: /run/secrets/eppflow/database-url
secret_key_file: /run/secrets/eppflow/secret-key
temporal:
  address: temporal-frontend.temporal:7233
  ui_url: https://temporal.registrar.example
http:
  listen: 0.0.0.0:8480
log:
  format: json
registries:
  example:
    address: epp.registry.example:700
    client_id: ClientX
    password_file: /run/secrets/eppflow/example-password
    tls:
      cert_file: /run/secrets/eppflow/example.pem
      key_file: /run/secrets/eppflow/example.key
    tlds: [example]
    sessions: 3
