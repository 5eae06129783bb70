# Paste this into "Create New App", "From a manifest". docs/slack.md has the other steps.
display_information:
  name: eppflow
  description: Legal actions, transfers and renewals from your registries
features:
  bot_user:
    display_name: eppflow
    always_online: false
oauth_config:
  scopes:
    bot:
      - chat:write
      # Only for "eppflow check", to see whether the app is in its channels.
      - channels:read
      - groups:read
settings:
  # For buttons over HTTP instead, turn Socket Mode off and add, under interactivity,
  # request_url: https://YOUR-HOST/slack/buttons
  socket_mode_enabled: true
  interactivity:
    is_enabled: true
  token_rotation_enabled: false
