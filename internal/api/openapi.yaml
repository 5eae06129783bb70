openapi: 3.0.3
info:
  title: eppflow
  version: "1"
  description: |
    Reads a registrar's database, and asks its registries for changes.

    A read-only token may only GET. Bodies are JSON objects of at most 1 MiB. An unknown
    member or parameter is an error, and so is null, except for auto_renew.

    Within /v1, replies may gain members, and enumerations values. Pass over those that
    you do not know. Times are in UTC.
servers:
  - url: /
security:
  - token: []

paths:
  /v1/openapi.yaml:
    get:
      operationId: getDocument
      tags: [installation]
      summary: This document
      responses:
        "200":
          description: The document.
          content: {application/yaml: {schema: {type: object}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/status:
    get:
      operationId: getStatus
      tags: [installation]
      summary: What needs attention, and how each registry stands
      parameters:
        - $ref: "#/components/parameters/Registry"
      responses:
        "200":
          description: The status.
          content: {application/json: {schema: {$ref: "#/components/schemas/Status"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/registries:
    get:
      operationId: listRegistries
      tags: [installation]
      summary: Log in to the registries, and say how each is spoken to
      parameters:
        - $ref: "#/components/parameters/Registry"
      responses:
        "200":
          description: One entry for each registry.
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/RegistryProfile"}}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/balances:
    get:
      operationId: listBalances
      tags: [installation]
      summary: Ask the registries for the account's balance
      parameters:
        - $ref: "#/components/parameters/Registry"
      responses:
        "200":
          description: One entry for each registry, or for each of its zones.
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/RegistryBalance"}}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/messages:
    get:
      operationId: listMessages
      tags: [messages]
      summary: List poll messages, newest first
      parameters:
        - $ref: "#/components/parameters/Registry"
        - {name: id, in: query, description: "The registry's id for a message.", schema: {type: string}}
        - {name: flagged, in: query, description: "Only those that failed or were not understood.", schema: {type: boolean, enum: [true]}}
        - {name: legal, in: query, description: "Only those with a legal event.", schema: {type: boolean, enum: [true]}}
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of messages.
          content: {application/json: {schema: {$ref: "#/components/schemas/MessagePage"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/messages/{number}:
    get:
      operationId: getMessage
      tags: [messages]
      summary: One message, with its frame
      parameters:
        - {name: number, in: path, required: true, schema: {$ref: "#/components/schemas/ID"}}
      responses:
        "200":
          description: The message.
          content: {application/json: {schema: {$ref: "#/components/schemas/FramedMessage"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/domains:
    get:
      operationId: listDomains
      tags: [objects]
      summary: List domains by name
      parameters:
        - $ref: "#/components/parameters/Registry"
        - {name: state, in: query, schema: {$ref: "#/components/schemas/ObjectState"}}
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of domains.
          content: {application/json: {schema: {$ref: "#/components/schemas/ObjectPage"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/domains/{name}:
    get:
      operationId: getDomain
      tags: [objects]
      summary: One domain, or its tombstone
      parameters:
        - $ref: "#/components/parameters/Name"
        - $ref: "#/components/parameters/Registry"
      responses:
        "200":
          description: The domain.
          content: {application/json: {schema: {$ref: "#/components/schemas/Object"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/domains/{name}/history:
    get:
      operationId: listDomainHistory
      tags: [objects]
      summary: A domain's history, oldest first
      parameters:
        - $ref: "#/components/parameters/Name"
        - $ref: "#/components/parameters/Registry"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of history.
          content: {application/json: {schema: {$ref: "#/components/schemas/HistoryPage"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/domains/{name}/auto-renew:
    put:
      operationId: setDomainAutoRenew
      tags: [objects]
      summary: Say whether a domain is to be renewed
      parameters:
        - $ref: "#/components/parameters/Name"
        - $ref: "#/components/parameters/Registry"
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/AutoRenewRequest"}}}
      responses:
        "200":
          description: The domain as it is now.
          content: {application/json: {schema: {$ref: "#/components/schemas/Object"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/domains/{name}/claims:
    get:
      operationId: checkDomainClaims
      tags: [objects]
      summary: Ask the registry whether a trademark matches a name
      parameters:
        - $ref: "#/components/parameters/Name"
        - $ref: "#/components/parameters/Registry"
      responses:
        "200":
          description: The registry's answer.
          content: {application/json: {schema: {$ref: "#/components/schemas/Claim"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/domains/{name}/forget:
    post:
      operationId: forgetDomain
      tags: [objects]
      summary: Mark a domain that is no longer ours
      description: A legal hold refuses it, and so does open work at a registry that is in the config. At a removed registry, it ends that work.
      parameters:
        - $ref: "#/components/parameters/Name"
        - $ref: "#/components/parameters/Registry"
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/ForgetRequest"}}}
      responses:
        "200":
          description: The domain, now purged.
          content: {application/json: {schema: {$ref: "#/components/schemas/Object"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/hosts/{name}/forget:
    post:
      operationId: forgetHost
      tags: [objects]
      summary: Mark a host that is no longer ours
      description: A legal hold refuses it, and so does open work at a registry that is in the config. At a removed registry, it ends that work.
      parameters:
        - $ref: "#/components/parameters/Name"
        - $ref: "#/components/parameters/Registry"
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/ForgetRequest"}}}
      responses:
        "200":
          description: The host, now purged.
          content: {application/json: {schema: {$ref: "#/components/schemas/Object"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/contacts/{name}/forget:
    post:
      operationId: forgetContact
      tags: [objects]
      summary: Mark a contact that is no longer ours
      description: A legal hold refuses it, and so does open work at a registry that is in the config. At a removed registry, it ends that work.
      parameters:
        - $ref: "#/components/parameters/Name"
        - $ref: "#/components/parameters/Registry"
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/ForgetRequest"}}}
      responses:
        "200":
          description: The contact, now purged.
          content: {application/json: {schema: {$ref: "#/components/schemas/Object"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/networks/{name}/forget:
    post:
      operationId: forgetNetwork
      tags: [objects]
      summary: Mark a network that is no longer ours
      description: A legal hold refuses it, and so does open work at a registry that is in the config. At a removed registry, it ends that work.
      parameters:
        - $ref: "#/components/parameters/Name"
        - $ref: "#/components/parameters/Registry"
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/ForgetRequest"}}}
      responses:
        "200":
          description: The network, now purged.
          content: {application/json: {schema: {$ref: "#/components/schemas/Object"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/domains/{name}/release:
    post:
      operationId: releaseDomain
      tags: [transfers]
      summary: Unlock a domain and give it a new authInfo, for a holder who is leaving
      description: >-
        The code is shown once, and works when the action is done. Each call makes a new
        one. A legal hold refuses it. Where the registry issues the code itself, the call waits
        up to 40 seconds for it.
      parameters:
        - $ref: "#/components/parameters/Name"
        - $ref: "#/components/parameters/Registry"
      responses:
        "202":
          description: The action that sets the code, and the code.
          headers: {Location: {$ref: "#/components/headers/Location"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Release"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/hosts:
    get:
      operationId: listHosts
      tags: [objects]
      summary: List hosts by name
      parameters:
        - $ref: "#/components/parameters/Registry"
        - {name: state, in: query, schema: {$ref: "#/components/schemas/ObjectState"}}
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of hosts.
          content: {application/json: {schema: {$ref: "#/components/schemas/ObjectPage"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/hosts/{name}:
    get:
      operationId: getHost
      tags: [objects]
      summary: One host, or its tombstone
      parameters:
        - $ref: "#/components/parameters/Name"
        - $ref: "#/components/parameters/Registry"
      responses:
        "200":
          description: The host.
          content: {application/json: {schema: {$ref: "#/components/schemas/Object"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/hosts/{name}/history:
    get:
      operationId: listHostHistory
      tags: [objects]
      summary: A host's history, oldest first
      parameters:
        - $ref: "#/components/parameters/Name"
        - $ref: "#/components/parameters/Registry"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of history.
          content: {application/json: {schema: {$ref: "#/components/schemas/HistoryPage"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/contacts:
    get:
      operationId: listContacts
      tags: [objects]
      summary: List contacts by name
      parameters:
        - $ref: "#/components/parameters/Registry"
        - {name: state, in: query, schema: {$ref: "#/components/schemas/ObjectState"}}
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of contacts.
          content: {application/json: {schema: {$ref: "#/components/schemas/ObjectPage"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/contacts/{name}:
    get:
      operationId: getContact
      tags: [objects]
      summary: One contact, or its tombstone
      parameters:
        - $ref: "#/components/parameters/Name"
        - $ref: "#/components/parameters/Registry"
      responses:
        "200":
          description: The contact.
          content: {application/json: {schema: {$ref: "#/components/schemas/Object"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/contacts/{name}/history:
    get:
      operationId: listContactHistory
      tags: [objects]
      summary: A contact's history, oldest first
      parameters:
        - $ref: "#/components/parameters/Name"
        - $ref: "#/components/parameters/Registry"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of history.
          content: {application/json: {schema: {$ref: "#/components/schemas/HistoryPage"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/networks:
    get:
      operationId: listNetworks
      tags: [objects]
      summary: List networks by name
      parameters:
        - $ref: "#/components/parameters/Registry"
        - {name: state, in: query, schema: {$ref: "#/components/schemas/ObjectState"}}
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of networks.
          content: {application/json: {schema: {$ref: "#/components/schemas/ObjectPage"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/networks/{name}:
    get:
      operationId: getNetwork
      tags: [objects]
      summary: One network, or its tombstone
      parameters:
        - $ref: "#/components/parameters/Name"
        - $ref: "#/components/parameters/Registry"
      responses:
        "200":
          description: The network.
          content: {application/json: {schema: {$ref: "#/components/schemas/Object"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/networks/{name}/history:
    get:
      operationId: listNetworkHistory
      tags: [objects]
      summary: A network's history, oldest first
      parameters:
        - $ref: "#/components/parameters/Name"
        - $ref: "#/components/parameters/Registry"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of history.
          content: {application/json: {schema: {$ref: "#/components/schemas/HistoryPage"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/networks/{name}/auto-renew:
    put:
      operationId: setNetworkAutoRenew
      tags: [objects]
      summary: Say whether a network is to be renewed
      parameters:
        - $ref: "#/components/parameters/Name"
        - $ref: "#/components/parameters/Registry"
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/AutoRenewRequest"}}}
      responses:
        "200":
          description: The network as it is now.
          content: {application/json: {schema: {$ref: "#/components/schemas/Object"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/actions:
    post:
      operationId: requestAction
      tags: [actions]
      summary: Create, update, delete or restore an object
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/ActionRequest"}}}
      responses:
        "202":
          description: The action, or for a repeat the first request's.
          headers: {Location: {$ref: "#/components/headers/Location"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Action"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      operationId: listActions
      tags: [actions]
      summary: List actions, newest first
      parameters:
        - $ref: "#/components/parameters/Registry"
        - $ref: "#/components/parameters/OfType"
        - $ref: "#/components/parameters/OfName"
        - {name: state, in: query, schema: {$ref: "#/components/schemas/ActionState"}}
        - $ref: "#/components/parameters/Open"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of actions.
          content: {application/json: {schema: {$ref: "#/components/schemas/ActionPage"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/actions/{id}:
    get:
      operationId: getAction
      tags: [actions]
      summary: One action
      parameters:
        - $ref: "#/components/parameters/ID"
      responses:
        "200":
          description: The action.
          content: {application/json: {schema: {$ref: "#/components/schemas/Action"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/actions/{id}/abandon:
    post:
      operationId: abandonAction
      tags: [actions]
      summary: Give up on an open action, without withdrawing anything at the registry
      parameters:
        - $ref: "#/components/parameters/ID"
      requestBody:
        content: {application/json: {schema: {$ref: "#/components/schemas/AbandonRequest"}}}
      responses:
        "200":
          description: The abandoned action.
          content: {application/json: {schema: {$ref: "#/components/schemas/Action"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/renewals:
    post:
      operationId: renew
      tags: [renewals]
      summary: Order the renewal of a domain or network
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/RenewalRequest"}}}
      responses:
        "202":
          description: The order. It is `joined` if it was there before.
          headers: {Location: {$ref: "#/components/headers/Location"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Renewal"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      operationId: listRenewals
      tags: [renewals]
      summary: List orders, newest first
      parameters:
        - $ref: "#/components/parameters/Registry"
        - {name: name, in: query, description: "A domain's name or a network's ROID.", schema: {type: string}}
        - {name: state, in: query, schema: {$ref: "#/components/schemas/RenewalState"}}
        - $ref: "#/components/parameters/Open"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of orders.
          content: {application/json: {schema: {$ref: "#/components/schemas/RenewalPage"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/renewals/{id}:
    get:
      operationId: getRenewal
      tags: [renewals]
      summary: One order
      parameters:
        - $ref: "#/components/parameters/ID"
      responses:
        "200":
          description: The order.
          content: {application/json: {schema: {$ref: "#/components/schemas/Renewal"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/renewals/{id}/cancel:
    post:
      operationId: cancelRenewal
      tags: [renewals]
      summary: Give up an open order
      description: >-
        The next sweep orders again unless auto_renew is off.
      parameters:
        - $ref: "#/components/parameters/ID"
      responses:
        "200":
          description: The cancelled order.
          content: {application/json: {schema: {$ref: "#/components/schemas/Renewal"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/transfers:
    post:
      operationId: requestTransfer
      tags: [transfers]
      summary: Ask for an object that another registrar has
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/TransferRequest"}}}
      responses:
        "202":
          description: The transfer, or for a repeat the first request's.
          headers: {Location: {$ref: "#/components/headers/Location"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Transfer"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      operationId: listTransfers
      tags: [transfers]
      summary: List transfers, newest first
      parameters:
        - $ref: "#/components/parameters/Registry"
        - $ref: "#/components/parameters/OfType"
        - $ref: "#/components/parameters/OfName"
        - {name: direction, in: query, schema: {$ref: "#/components/schemas/Direction"}}
        - $ref: "#/components/parameters/Open"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of transfers.
          content: {application/json: {schema: {$ref: "#/components/schemas/TransferPage"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/pushes:
    post:
      operationId: pushTransfer
      tags: [transfers]
      summary: Send a domain to another registrar, where the registry works that way
      description: A legal hold refuses it. A push that was sent cannot be withdrawn.
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/PushRequest"}}}
      responses:
        "202":
          description: The transfer, or for a repeat the first request's.
          headers: {Location: {$ref: "#/components/headers/Location"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Transfer"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/transfers/{id}:
    get:
      operationId: getTransfer
      tags: [transfers]
      summary: One transfer
      parameters:
        - $ref: "#/components/parameters/ID"
      responses:
        "200":
          description: The transfer.
          content: {application/json: {schema: {$ref: "#/components/schemas/Transfer"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/transfers/{id}/approve:
    post:
      operationId: approveTransfer
      tags: [transfers]
      summary: Approve a transfer away
      parameters:
        - $ref: "#/components/parameters/ID"
      responses:
        "202":
          description: The transfer with its decision, which has yet to be sent.
          content: {application/json: {schema: {$ref: "#/components/schemas/Transfer"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/transfers/{id}/accept:
    post:
      operationId: acceptTransfer
      tags: [transfers]
      summary: Accept a domain that another registrar pushes to us, with all others in its offer
      parameters:
        - $ref: "#/components/parameters/ID"
      responses:
        "202":
          description: The transfer with its decision, which has yet to be sent.
          content: {application/json: {schema: {$ref: "#/components/schemas/Transfer"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/transfers/{id}/reject:
    post:
      operationId: rejectTransfer
      tags: [transfers]
      summary: Reject a transfer away, or a whole offer
      parameters:
        - $ref: "#/components/parameters/ID"
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/RejectionRequest"}}}
      responses:
        "202":
          description: The transfer with its decision, which has yet to be sent.
          content: {application/json: {schema: {$ref: "#/components/schemas/Transfer"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/transfers/{id}/cancel:
    post:
      operationId: cancelTransfer
      tags: [transfers]
      summary: Withdraw our own request
      parameters:
        - $ref: "#/components/parameters/ID"
      responses:
        "202":
          description: The transfer with its decision, which has yet to be sent.
          content: {application/json: {schema: {$ref: "#/components/schemas/Transfer"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/sync:
    post:
      operationId: sync
      tags: [sync]
      summary: State what hosts and networks should be
      description: >-
        All the desired states are stored, or none. Each replaces the earlier one for its object.
        Follow them under /v1/sync/wishes.
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/SyncRequest"}}}
      responses:
        "202":
          description: The workflow that syncs the objects.
          content: {application/json: {schema: {$ref: "#/components/schemas/Workflow"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/sync/plan:
    post:
      operationId: planSync
      tags: [sync]
      summary: Show the commands that a sync would send
      description: >-
        It waits while the registries are asked about each object, so keep the list short.
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/SyncRequest"}}}
      responses:
        "200":
          description: The plan. Nothing was stated or changed.
          content: {application/json: {schema: {$ref: "#/components/schemas/SyncPlan"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/sync/wishes:
    get:
      operationId: listWishes
      tags: [sync]
      summary: List the desired states by name
      parameters:
        - {name: type, in: query, required: true, schema: {$ref: "#/components/schemas/WishType"}}
        - $ref: "#/components/parameters/OfName"
        - $ref: "#/components/parameters/Registry"
        - {name: state, in: query, schema: {$ref: "#/components/schemas/SyncState"}}
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of desired states.
          content: {application/json: {schema: {$ref: "#/components/schemas/WishPage"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/sync/wishes/{type}/{name}:
    delete:
      operationId: forgetWish
      tags: [sync]
      summary: Remove a desired state, and leave its object as it is
      parameters:
        - {name: type, in: path, required: true, schema: {$ref: "#/components/schemas/WishType"}}
        - $ref: "#/components/parameters/Name"
        - $ref: "#/components/parameters/Registry"
      responses:
        "200":
          description: The removed desired states, one for each registry.
          content: {application/json: {schema: {$ref: "#/components/schemas/WishPage"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/cases:
    post:
      operationId: openCase
      tags: [cases]
      summary: Open a legal case, or add domains to the one with this reference
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/CaseRequest"}}}
      responses:
        "200":
          description: One case for each registry of the domains. They are held from now on.
          content: {application/json: {schema: {$ref: "#/components/schemas/CasePage"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      operationId: listCases
      tags: [cases]
      summary: List cases, newest first
      parameters:
        - $ref: "#/components/parameters/Registry"
        - {name: reference, in: query, schema: {type: string}}
        - {name: name, in: query, description: "An object that the case has, or had.", schema: {type: string}}
        - $ref: "#/components/parameters/Open"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Cursor"
      responses:
        "200":
          description: A page of cases.
          content: {application/json: {schema: {$ref: "#/components/schemas/CasePage"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/cases/{id}:
    get:
      operationId: getCase
      tags: [cases]
      summary: One case, with its objects and timeline
      parameters:
        - $ref: "#/components/parameters/ID"
      responses:
        "200":
          description: The case.
          content: {application/json: {schema: {$ref: "#/components/schemas/CaseFile"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/cases/{id}/export:
    get:
      operationId: exportCase
      tags: [cases]
      summary: A case's evidence, with the registry's frames
      parameters:
        - $ref: "#/components/parameters/ID"
      responses:
        "200":
          description: The evidence.
          content: {application/json: {schema: {$ref: "#/components/schemas/CaseExport"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/cases/{id}/acknowledge:
    post:
      operationId: acknowledgeCase
      tags: [cases]
      summary: Acknowledge a case, which stops its reminders until it gets another message
      parameters:
        - $ref: "#/components/parameters/ID"
      responses:
        "200":
          description: The case.
          content: {application/json: {schema: {$ref: "#/components/schemas/Case"}}}
        default: {$ref: "#/components/responses/Problem"}

  /v1/cases/{id}/close:
    post:
      operationId: closeCase
      tags: [cases]
      summary: Release a case's objects
      parameters:
        - $ref: "#/components/parameters/ID"
      requestBody:
        content: {application/json: {schema: {$ref: "#/components/schemas/CloseRequest"}}}
      responses:
        "200":
          description: The case, which closes with its last object.
          content: {application/json: {schema: {$ref: "#/components/schemas/Case"}}}
        default: {$ref: "#/components/responses/Problem"}

components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: One of http.api.tokens in the config.}

  parameters:
    ID: {name: id, in: path, required: true, schema: {$ref: "#/components/schemas/ID"}}
    Name:
      name: name
      in: path
      required: true
      description: A name in any case or script, a contact's id, or a network's ROID or range. Write a slash as %2F.
      schema: {type: string}
    Registry:
      name: registry
      in: query
      description: Limits the request to one registry account. For one object, needed only where its name does not settle it.
      schema: {type: string}
    OfType: {name: type, in: query, schema: {$ref: "#/components/schemas/ObjectType"}}
    OfName: {name: name, in: query, description: The object's name. It needs the parameter type., schema: {type: string}}
    Open: {name: open, in: query, description: Only those that have not ended., schema: {type: boolean, enum: [true]}}
    Limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
    Cursor: {name: cursor, in: query, description: The previous page's next_cursor. Keep the path and the filters as they were., schema: {type: string}}
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      required: true
      description: >-
        A repeat with the same token name, route and key returns what the first request
        made, as it stands now. The same key with another request gets 409.
      schema: {type: string, pattern: "^[!-~]{1,128}$"}

  headers:
    Location: {description: Where to follow it., required: true, schema: {type: string}}

  responses:
    Problem:
      description: |
        - 400: the request makes no sense as it is written.
        - 401: the token is missing or unknown, or the API is closed.
        - 403: the token is read-only.
        - 404: there is no such route or thing.
        - 405: the path does not take the method.
        - 409: the present state forbids it, as a legal hold does.
        - 413, 415: the body is too large, or not marked as JSON.
        - 500: a fault of eppflow's.
        - 503: a service is down, or time ran out. Repeat it after Retry-After.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}

  schemas:
    # Shared
    Problem:
      description: An error (RFC 9457). Its status says what kind it is.
      type: object
      required: [title, status, detail]
      properties:
        title: {type: string}
        status: {type: integer}
        detail: {type: string, description: "The cause, for a person. Its wording may change."}
        field: {type: string, description: "The member of the body that is at fault, such as spec.add.statuses."}
    ID: {type: integer, format: int64, minimum: 1}
    Actor: {type: string, description: "Who did it: api:TOKEN-NAME, cli:USER, slack:USER, temporal:USER, or eppflow itself."}
    Amount: {type: string, description: "A decimal such as 12.50."}
    Range: {type: string, description: "Addresses as FIRST-LAST. A request may also give a CIDR block."}
    ObjectType: {type: string, enum: [domain, host, contact, network]}
    Source: {type: string, enum: [poll, info, audit, command, operator, import]}
    Ref:
      type: object
      required: [type, name]
      properties:
        type: {$ref: "#/components/schemas/ObjectType"}
        name: {type: string, description: "A lower-case A-label name, a contact's id or a network's ROID."}
    Workflow:
      type: object
      required: [workflow_id, workflow_url]
      properties:
        workflow_id: {type: string}
        workflow_url: {type: string, description: "Opens the workflow in the Temporal UI."}

    # Objects
    ObjectState: {type: string, enum: [active, deleted, purged, transferred_away]}
    Object:
      type: object
      allOf: [{$ref: "#/components/schemas/Ref"}, {$ref: "#/components/schemas/Snapshot"}]
      required: [id, registry, state, auto_renew, statuses, expires_at]
      properties:
        id: {$ref: "#/components/schemas/ID"}
        registry: {type: string}
        state: {$ref: "#/components/schemas/ObjectState"}
        auto_renew: {type: boolean, nullable: true, description: "Null while nobody has decided."}
        statuses: {type: array, items: {type: string}}
        expires_at: {type: string, format: date-time, nullable: true}
        details_as_of: {type: string, format: date-time}
        expiry_as_of: {type: string, format: date-time}
        state_as_of: {type: string, format: date-time}
        checked_at: {type: string, format: date-time, description: "When an info command last answered for it."}
        heard_at: {type: string, format: date-time, description: "When a poll message last changed it."}
    Snapshot:
      description: What a registry says of an object. Members of other object types are absent.
      type: object
      properties:
        roid: {type: string}
        statuses: {type: array, items: {type: string}}
        sponsor: {type: string}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        transferred_at: {type: string, format: date-time}
        expires_at: {type: string, format: date-time, nullable: true}
        expiry_date: {type: string, format: date, description: "The day of expiry in the registry's own zone."}
        contacts: {type: array, items: {$ref: "#/components/schemas/ContactLink"}}
        registrant: {type: string}
        name_servers: {type: array, items: {type: string}}
        subordinate_hosts: {type: array, items: {type: string}}
        grace_periods: {type: array, items: {type: string}}
        glue: {type: object, additionalProperties: {type: array, items: {type: string}}, description: "Name servers' addresses, at registries without host objects. Only a case's timeline has them."}
        delegation_omitted: {type: boolean, description: "The message did not say which name servers and keys the domain has. Only a snapshot from a message has it."}
        ds: {type: array, items: {$ref: "#/components/schemas/DS"}}
        dnskeys: {type: array, items: {$ref: "#/components/schemas/DNSKey"}}
        addresses: {type: array, items: {type: string}}
        postal: {type: array, items: {$ref: "#/components/schemas/PostalInfo"}}
        voice: {type: string}
        fax: {type: string}
        email: {type: string}
        first_address: {type: string}
        last_address: {type: string}
        organization: {type: string}
        allocation_type: {type: string}
        asn: {type: integer, format: int64}
        reverse_dns: {type: array, items: {$ref: "#/components/schemas/ReverseDNS"}}
        parent: {type: string, description: "The enclosing network's ROID."}
    ContactLink:
      type: object
      required: [role, id]
      properties:
        role: {type: string}
        id: {type: string}
    DS:
      type: object
      required: [key_tag, algorithm, digest_type, digest]
      properties:
        key_tag: {type: integer}
        algorithm: {type: integer}
        digest_type: {type: integer}
        digest: {type: string, description: "Hexadecimal."}
    DNSKey:
      type: object
      required: [flags, protocol, algorithm, public_key]
      properties:
        flags: {type: integer}
        protocol: {type: integer}
        algorithm: {type: integer}
        public_key: {type: string, description: "Base64."}
    PostalInfo:
      type: object
      required: [form]
      properties:
        form: {type: string, description: "int or loc."}
        name: {type: string}
        organization: {type: string}
        street: {type: array, items: {type: string}}
        city: {type: string}
        province: {type: string}
        postal_code: {type: string}
        country: {type: string}
    ReverseDNS:
      type: object
      required: [range, name_servers]
      properties:
        range: {$ref: "#/components/schemas/Range"}
        name_servers: {type: array, items: {type: string}, nullable: true}
    Change:
      type: object
      required: [field]
      properties:
        field: {type: string}
        from: {type: string}
        to: {type: string}
        added: {type: array, items: {type: string}}
        removed: {type: array, items: {type: string}}
    HistoryEntry:
      type: object
      required: [object_id, registry, object, at, source, action, changes]
      properties:
        object_id: {$ref: "#/components/schemas/ID"}
        registry: {type: string}
        object: {$ref: "#/components/schemas/Ref"}
        at: {type: string, format: date-time}
        source: {$ref: "#/components/schemas/Source"}
        action: {type: string}
        who: {type: string}
        reason: {type: string}
        message: {type: integer, format: int64, description: "The number of the poll message behind it."}
        changes: {type: array, items: {$ref: "#/components/schemas/Change"}}
        before: {$ref: "#/components/schemas/Snapshot"}
        superseded: {type: boolean, description: "Newer information had already arrived, so it did not change the object."}
        recorded_at: {type: string, format: date-time}
    ObjectPage:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Object"}}
        next_cursor: {type: string, description: "Absent on the last page."}
    HistoryPage:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/HistoryEntry"}}
        next_cursor: {type: string, description: "Absent on the last page."}
    ForgetRequest:
      type: object
      additionalProperties: false
      required: [reason]
      properties:
        reason: {type: string, description: "For the object's history. At most 2,000 bytes."}
    AutoRenewRequest:
      type: object
      additionalProperties: false
      required: [auto_renew]
      properties:
        auto_renew: {type: boolean, nullable: true, description: "Null leaves it undecided."}

    # Messages
    Message:
      type: object
      required: [number, registry, id, text, events, received_at, status, interpreter]
      properties:
        number: {$ref: "#/components/schemas/ID"}
        registry: {type: string}
        id: {type: string, description: "The registry's id, which it may use again."}
        queued_at: {type: string, format: date-time}
        text: {type: string}
        type: {type: string}
        events: {type: array, items: {$ref: "#/components/schemas/Event"}}
        fields: {type: array, items: {$ref: "#/components/schemas/Field"}}
        problem: {type: string, description: "Why the frame could not be read in full."}
        received_at: {type: string, format: date-time}
        status: {type: string, enum: [applied, failed]}
        failure: {type: string}
        interpreter: {type: integer}
    FramedMessage:
      type: object
      allOf: [{$ref: "#/components/schemas/Message"}]
      required: [frame_masked, frame_pruned]
      properties:
        frame: {type: string, format: byte, description: "Absent once retention has removed it."}
        frame_masked: {type: boolean, description: "It held a secret, which is hidden."}
        frame_pruned: {type: boolean}
    Field:
      type: object
      required: [name, value]
      properties:
        name: {type: string}
        value: {type: string}
    LegalKind: {type: string, enum: [urs, udrp, court, suspected]}
    Event:
      type: object
      required: [kind, op]
      properties:
        kind: {type: string, description: "change, transfer, pending_action, snapshot, low_balance, maintenance, notice or unknown."}
        object: {$ref: "#/components/schemas/Ref"}
        operation: {type: string}
        op: {type: string}
        state: {type: string, description: "before or after: when the snapshot was taken."}
        at: {type: string, format: date-time}
        server_trid: {type: string}
        who: {type: string}
        reason: {type: string}
        reason_lang: {type: string}
        case: {$ref: "#/components/schemas/CaseRef"}
        legal: {$ref: "#/components/schemas/LegalKind"}
        legal_rule: {type: string}
        snapshot: {$ref: "#/components/schemas/Snapshot"}
        transfer: {$ref: "#/components/schemas/TransferReport"}
        pending_action: {$ref: "#/components/schemas/Verdict"}
        balance: {$ref: "#/components/schemas/Balance"}
        maintenance: {$ref: "#/components/schemas/Maintenance"}
        topic: {type: string}
        urgent: {type: boolean}
        refresh: {type: boolean}
    CaseRef:
      type: object
      required: [type, id]
      properties:
        type: {type: string}
        id: {type: string}
        name: {type: string}
    TransferReport:
      type: object
      required: [status]
      properties:
        status: {type: string}
        direction: {$ref: "#/components/schemas/Direction"}
        offer_id: {type: string}
        requested_by: {type: string}
        requested_at: {type: string, format: date-time}
        action_by: {type: string}
        action_at: {type: string, format: date-time}
    Verdict:
      type: object
      required: [approved]
      properties:
        approved: {type: boolean}
        client_trid: {type: string}
        server_trid: {type: string}
    Balance:
      type: object
      properties:
        available: {type: string}
        threshold: {type: string}
        credit_limit: {type: string}
        currency: {type: string}
    Maintenance:
      type: object
      required: [id]
      properties:
        id: {type: string}
        notice: {type: string}
        start: {type: string, format: date-time}
        end: {type: string, format: date-time}
        environment: {type: string}
        systems: {type: array, items: {$ref: "#/components/schemas/MaintenanceSystem"}}
        tlds: {type: array, items: {type: string}}
        reason: {type: string}
        description: {type: string}
        detail: {type: string}
    MaintenanceSystem:
      type: object
      required: [name]
      properties:
        name: {type: string}
        impact: {type: string}
    MessagePage:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Message"}}
        next_cursor: {type: string, description: "Absent on the last page."}

    # Actions
    ActionKind: {type: string, enum: [create, update, delete, restore_request, restore_report]}
    RegistryProfile:
      type: object
      required: [registry, profile, announced, not_announced, fields, settings, lacks]
      properties:
        registry: {type: string}
        profile: {type: string, description: "It is auto if the registry has never been reached, and none is configured."}
        title: {type: string}
        server_id: {type: string}
        announced: {type: array, items: {type: string}}
        not_announced: {type: array, items: {type: string}}
        fields:
          type: array
          items:
            type: object
            required: [name, help]
            properties:
              name: {type: string}
              help: {type: string}
              required_on: {type: array, items: {type: string}}
              optional_on: {type: array, items: {type: string}}
              values: {type: array, items: {type: string}}
              secret: {type: boolean}
        settings:
          type: array
          items:
            type: object
            required: [name, help]
            properties:
              name: {type: string}
              default: {type: string}
              value: {type: string}
              help: {type: string}
              values: {type: array, items: {type: string}}
        lacks:
          type: array
          items:
            type: object
            required: [job, instead]
            properties:
              job: {type: string}
              instead: {type: string}
        error: {type: string, description: "Why the registry could not be reached now. The rest is then from its last greeting."}
    Claim:
      type: object
      required: [registry, name, exists, keys]
      properties:
        registry: {type: string}
        name: {type: string}
        exists: {type: boolean, description: "If true, a create needs the fields noticeID, notAfter and acceptedDate."}
        keys:
          type: array
          items:
            type: object
            required: [key]
            properties:
              key: {type: string}
              validator_id: {type: string}
    RegistryBalance:
      type: object
      required: [registry]
      properties:
        registry: {type: string}
        zone: {type: string}
        available: {type: string, description: "What can still be spent."}
        balance: {type: string}
        credit_limit: {type: string}
        threshold: {type: string, description: "An amount or a percentage."}
        currency: {type: string}
        note: {type: string, description: "How the figures are to be read, such as that they may be old."}
        error: {type: string, description: "Why there is no figure. It is set only if no registry was named."}
    Fields: {type: object, additionalProperties: {type: string}, description: "The registry's own fields. A secret one is shown as (secret)."}
    ActionState: {type: string, enum: [requested, pending, done, incomplete, denied, refused, abandoned], description: "The first two are open."}
    ActionRequest:
      type: object
      additionalProperties: false
      required: [type, name, kind]
      properties:
        type: {$ref: "#/components/schemas/ObjectType"}
        name: {type: string, description: "A network that is to be created is named by its range."}
        registry: {type: string, description: "Needed only where the name does not settle it."}
        kind: {$ref: "#/components/schemas/ActionKind"}
        spec: {$ref: "#/components/schemas/ActionSpec"}
        auth_info: {type: string, description: "A code of your own. A new domain or contact otherwise gets a random one."}
    ActionSpec:
      description: What is left out stays as it is. An empty registrant, voice or fax removes the value.
      type: object
      properties:
        add: {allOf: [{$ref: "#/components/schemas/ActionValues"}], description: "Also what a new object starts with."}
        remove: {$ref: "#/components/schemas/ActionValues"}
        auth_info: {type: string, enum: [generated, given, unset, issued], description: "What becomes of the code. Never the code itself."}
        years: {type: integer}
        registrant: {type: string}
        name_servers: {type: array, items: {type: string}, description: "Replaces all that the domain has."}
        glue: {type: object, additionalProperties: {type: array, items: {type: string}}, description: "Addresses by name server, for registries without host objects."}
        remove_dnssec: {type: boolean}
        unlock_first: {type: boolean, description: "Remove clientUpdateProhibited in a command of its own, and put the removed statuses back if the rest fails. A release sets it."}
        fee: {allOf: [{$ref: "#/components/schemas/Amount"}], description: "The most that a create or restore may cost."}
        fields: {$ref: "#/components/schemas/Fields"}
        currency: {type: string}
        report: {$ref: "#/components/schemas/RestoreReport"}
        new_name: {type: string, description: "Renames a host."}
        postal: {$ref: "#/components/schemas/PostalEdit"}
        voice: {type: string, description: "Such as +1.7035555555x12."}
        fax: {type: string}
        email: {type: string}
        disclose: {type: array, items: {type: string}, description: "Of name, org, addr, voice, fax and email."}
        withhold: {type: array, items: {type: string}}
        organization: {type: string}
        allocation_type: {type: string}
        asn: {type: integer, format: int64}
    ActionValues:
      type: object
      properties:
        statuses: {type: array, items: {type: string}}
        name_servers: {type: array, items: {type: string}}
        contacts: {type: array, items: {$ref: "#/components/schemas/ContactLink"}}
        ds: {type: array, items: {$ref: "#/components/schemas/DS"}}
        dnskeys: {type: array, items: {$ref: "#/components/schemas/DNSKey"}}
        addresses: {type: array, items: {type: string}}
        reverse_dns: {type: array, items: {$ref: "#/components/schemas/ReverseDNS"}}
    RestoreReport:
      description: What is left out comes from the domain's history, where that tells it.
      type: object
      properties:
        reason: {type: string}
        data_before: {type: string}
        data_after: {type: string}
        deleted_at: {type: string, format: date-time}
        restored_at: {type: string, format: date-time}
        statements: {type: array, items: {type: string}}
        other: {type: string}
    PostalEdit:
      type: object
      properties:
        form: {type: string, description: "int or loc. Needed only for a contact that has both."}
        name: {type: string}
        organization: {type: string}
        street: {type: array, items: {type: string}}
        city: {type: string}
        province: {type: string}
        postal_code: {type: string}
        country: {type: string}
    Action:
      type: object
      allOf: [{$ref: "#/components/schemas/Workflow"}]
      required: [id, registry, kind, object, spec, actor, state, requested_at, deadline]
      properties:
        id: {$ref: "#/components/schemas/ID"}
        registry: {type: string}
        kind: {$ref: "#/components/schemas/ActionKind"}
        object: {$ref: "#/components/schemas/Ref"}
        range: {$ref: "#/components/schemas/Range"}
        spec: {$ref: "#/components/schemas/ActionSpec"}
        actor: {$ref: "#/components/schemas/Actor"}
        idempotency_key: {type: string, description: "For a request to this API, api:TOKEN-NAME:KEY."}
        state: {$ref: "#/components/schemas/ActionState"}
        reason: {type: string}
        code: {type: integer, description: "The registry's result code."}
        cl_trid: {type: string}
        sv_trid: {type: string}
        roid: {type: string}
        ticket: {type: string, description: "The number under which the registry reviews the action, if it gives one."}
        assigned_id: {type: string, description: "The id that the registry gave a new contact, if that is not the one asked for."}
        requested_at: {type: string, format: date-time}
        deadline: {type: string, format: date-time, description: "When a person is told that it is still open."}
        accepted_at: {type: string, format: date-time}
        checked_at: {type: string, format: date-time}
        escalated_at: {type: string, format: date-time}
        ended_at: {type: string, format: date-time}
    Release:
      type: object
      allOf: [{$ref: "#/components/schemas/Action"}]
      required: [auth_info]
      properties:
        auth_info: {type: string}
    AbandonRequest:
      type: object
      additionalProperties: false
      properties:
        reason: {type: string}
    ActionPage:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Action"}}
        next_cursor: {type: string, description: "Absent on the last page."}

    # Renewals
    RenewalState: {type: string, enum: [ordered, expected, pending, blocked, refused, renewed, confirmed, failed, cancelled], description: "The first five are open. Renewed and confirmed are successes."}
    RenewalRequest:
      type: object
      additionalProperties: false
      required: [type, name]
      properties:
        type: {type: string, enum: [domain, network]}
        name: {type: string}
        registry: {type: string, description: "Needed only where the name does not settle it."}
        years: {type: integer, description: "At least 1. The default is the registry's renewal.years."}
        current_expiry: {type: string, format: date, description: "The expiry_date to renew from. Needed to renew again within a day."}
        max_price: {allOf: [{$ref: "#/components/schemas/Amount"}], description: "The most that a year may cost."}
    Renewal:
      type: object
      allOf: [{$ref: "#/components/schemas/Workflow"}]
      required: [id, registry, object_id, object, years, actor, state, round, ordered_at]
      properties:
        id: {$ref: "#/components/schemas/ID"}
        registry: {type: string}
        object_id: {$ref: "#/components/schemas/ID"}
        object: {$ref: "#/components/schemas/Ref"}
        expiry_date: {type: string, format: date}
        expires_at: {type: string, format: date-time}
        years: {type: integer}
        max_price: {$ref: "#/components/schemas/Amount"}
        actor: {$ref: "#/components/schemas/Actor"}
        state: {$ref: "#/components/schemas/RenewalState"}
        reason: {type: string}
        round: {type: integer}
        seen_in_review: {type: boolean}
        cancel_asked: {type: boolean, description: "It ends as cancelled, unless the command that has been sent took effect."}
        urgency: {type: integer}
        code: {type: integer, description: "The registry's result code."}
        cl_trid: {type: string}
        sv_trid: {type: string}
        price: {$ref: "#/components/schemas/Amount"}
        currency: {type: string}
        new_expires_at: {type: string, format: date-time}
        ordered_at: {type: string, format: date-time}
        ended_at: {type: string, format: date-time}
        joined: {type: boolean, description: "The request found this order, and placed no new one."}
    RenewalPage:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Renewal"}}
        next_cursor: {type: string, description: "Absent on the last page."}

    # Transfers
    Direction: {type: string, enum: [incoming, outgoing]}
    PushRequest:
      type: object
      additionalProperties: false
      required: [name, to]
      properties:
        type: {type: string, enum: [domain]}
        name: {type: string}
        registry: {type: string}
        to: {type: string, description: "The registry's id of the registrar that is to get the domain."}
    TransferRequest:
      type: object
      additionalProperties: false
      required: [type, name]
      properties:
        type: {type: string, enum: [domain, contact, network]}
        name: {type: string, description: "A network is named by its ROID."}
        registry: {type: string, description: "Needed only where the name does not settle it."}
        range: {allOf: [{$ref: "#/components/schemas/Range"}], description: "Required for a network."}
        auth_info: {type: string, description: "Required for a domain or contact."}
        years: {type: integer, description: "Added to a domain. The default is 1, and with 0 no period is sent."}
        fee: {allOf: [{$ref: "#/components/schemas/Amount"}], description: "The most that it may cost."}
        fields: {$ref: "#/components/schemas/Fields"}
        currency: {type: string}
    RejectionRequest:
      type: object
      additionalProperties: false
      properties:
        reason: {type: string, description: "Required, except for an offer.", enum: [holder_objection, fraud, identity_dispute, unpaid, recently_created, recently_transferred, registrant_lock, transfer_dispute, udrp, urs, court_order]}
    Transfer:
      type: object
      allOf: [{$ref: "#/components/schemas/Workflow"}]
      required: [id, registry, object, direction, state, created_at]
      properties:
        id: {$ref: "#/components/schemas/ID"}
        registry: {type: string}
        object: {$ref: "#/components/schemas/Ref"}
        range: {$ref: "#/components/schemas/Range"}
        direction: {$ref: "#/components/schemas/Direction"}
        state: {type: string, enum: [requested, pending, completed, rejected, cancelled, failed], description: "The first two are open."}
        pushed: {type: boolean, description: "The losing registrar began it. Silence lets it lapse."}
        offer_id: {type: string, description: "The registry's id of a push to us."}
        offered_with: {type: array, items: {type: string}, description: "The offer's other domains, which share the decision. Lists leave it out."}
        shown_pending: {type: boolean, description: "Info has shown pendingTransfer during the push."}
        status: {type: string, description: "The registry's trStatus."}
        other_registrar: {type: string}
        requested_at: {type: string, format: date-time}
        deadline: {type: string, format: date-time}
        reason: {type: string}
        actor: {$ref: "#/components/schemas/Actor"}
        years: {type: integer}
        fee: {$ref: "#/components/schemas/Amount"}
        fields: {$ref: "#/components/schemas/Fields"}
        currency: {type: string}
        idempotency_key: {type: string, description: "For a request to this API, api:TOKEN-NAME:KEY."}
        decision: {type: string, enum: [approve, accept, reject, cancel]}
        decision_reason: {type: string}
        decided_by: {$ref: "#/components/schemas/Actor"}
        decided_at: {type: string, format: date-time}
        created_at: {type: string, format: date-time}
        ended_at: {type: string, format: date-time}
        settling: {type: boolean, description: "The object has arrived, and has yet to be fetched and given a new authInfo."}
    TransferPage:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Transfer"}}
        next_cursor: {type: string, description: "Absent on the last page."}

    # Sync
    WishType: {type: string, enum: [host, network]}
    SyncState: {type: string, enum: [queued, in_sync, waiting, blocked, failed, drifted, forgotten, planned]}
    SyncRequest:
      description: In each entry, what is left out is left alone, and an empty array means none.
      type: object
      additionalProperties: false
      properties:
        hosts: {type: array, items: {$ref: "#/components/schemas/HostWish"}}
        networks: {type: array, items: {$ref: "#/components/schemas/NetworkWish"}}
        registry: {type: string, description: "For the entries that name none, where the name does not settle it."}
    HostWish:
      type: object
      additionalProperties: false
      required: [name]
      properties:
        name: {type: string}
        registries: {type: array, items: {type: string}}
        renamed_from: {type: string}
        addresses: {type: array, items: {type: string}}
        statuses: {type: array, items: {type: string}, description: "All the client statuses that it should have."}
        absent: {type: boolean, description: "The host should not exist."}
    NetworkWish:
      type: object
      additionalProperties: false
      properties:
        range: {allOf: [{$ref: "#/components/schemas/Range"}], description: "Required unless the ROID is in the database."}
        registry: {type: string}
        roid: {type: string}
        shares_range: {type: boolean, description: "Tell it from others on its range by organization and allocation type."}
        organization: {type: string}
        allocation_type: {type: string}
        asn: {type: string, description: "With or without AS."}
        contacts: {type: object, additionalProperties: {type: array, items: {type: string}}, description: "Ids by role."}
        reverse_dns: {type: array, items: {$ref: "#/components/schemas/Delegation"}}
        absent: {type: boolean, description: "The network should not exist."}
    Delegation:
      type: object
      additionalProperties: false
      required: [name_servers]
      properties:
        range: {allOf: [{$ref: "#/components/schemas/Range"}], description: "The default is the whole network."}
        name_servers: {type: array, items: {type: string}}
    StatedWish:
      type: object
      required: [id, registry, name, wish, revision, stated_by, stated_at, state]
      properties:
        id: {$ref: "#/components/schemas/ID"}
        registry: {type: string}
        name: {type: string}
        wish: {$ref: "#/components/schemas/Wish"}
        revision: {type: integer}
        stated_by: {$ref: "#/components/schemas/Actor"}
        stated_at: {type: string, format: date-time}
        roid: {type: string}
        state: {$ref: "#/components/schemas/SyncState"}
        detail: {type: string}
        checked_at: {type: string, format: date-time}
    Wish:
      type: object
      required: [type]
      properties:
        type: {$ref: "#/components/schemas/WishType"}
        absent: {type: boolean}
        host: {type: string}
        renamed_from: {type: string}
        addresses: {type: array, items: {type: string}}
        statuses: {type: array, items: {type: string}}
        range: {$ref: "#/components/schemas/Range"}
        roid: {type: string}
        shares_range: {type: boolean}
        organization: {type: string}
        allocation_type: {type: string}
        asn: {type: integer, format: int64}
        contacts: {type: object, additionalProperties: {type: array, items: {type: string}}}
        reverse_dns: {type: array, items: {$ref: "#/components/schemas/ReverseDNS"}}
    SyncPlan:
      type: object
      required: [tally, outcomes]
      properties:
        tally: {$ref: "#/components/schemas/SyncTally"}
        outcomes: {type: array, items: {$ref: "#/components/schemas/SyncOutcome"}}
    SyncTally:
      type: object
      required: [unchanged, changed, planned, waiting, blocked, failed, drifted, forgotten]
      properties:
        unchanged: {type: integer}
        changed: {type: integer}
        planned: {type: integer}
        waiting: {type: integer}
        blocked: {type: integer}
        failed: {type: integer}
        drifted: {type: integer}
        forgotten: {type: integer}
    SyncOutcome:
      type: object
      required: [registry, object, state]
      properties:
        registry: {type: string}
        object: {$ref: "#/components/schemas/Ref"}
        roid: {type: string}
        state: {$ref: "#/components/schemas/SyncState"}
        detail: {type: string}
        commands: {type: array, items: {$ref: "#/components/schemas/SyncCommand"}}
        departures: {type: array, items: {$ref: "#/components/schemas/Change"}, description: "The changes that the object needs."}
    SyncCommand:
      type: object
      required: [verb, object]
      properties:
        verb: {type: string, enum: [create, unlock, update, relock, delete]}
        object: {$ref: "#/components/schemas/Ref"}
        range: {$ref: "#/components/schemas/Range"}
        add: {$ref: "#/components/schemas/SyncValues"}
        remove: {$ref: "#/components/schemas/SyncValues"}
        new_name: {type: string}
        organization: {type: string}
        allocation_type: {type: string}
        asn: {type: integer, format: int64}
    SyncValues: {$ref: "#/components/schemas/ActionValues"}
    WishPage:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/StatedWish"}}
        next_cursor: {type: string, description: "Absent on the last page."}

    # Cases
    CaseRequest:
      type: object
      additionalProperties: false
      required: [kind, reference, domains]
      properties:
        kind: {type: string, enum: [udrp, court, urs]}
        reference: {type: string, description: "Such as the provider's case number."}
        domains: {type: array, items: {type: string}}
        registry: {type: string, description: "Needed only where the name does not settle it."}
        lock: {type: boolean, description: "Set the registrar lock. The default is true for a UDRP alone."}
        received_at: {type: string, format: date-time, description: "Starts the two business days for the lock. The default is now."}
        note: {type: string}
    CloseRequest:
      type: object
      additionalProperties: false
      properties:
        domains: {type: array, items: {type: string}, description: "Release only these. Leave it out to release all."}
        reason: {type: string}
    Case:
      type: object
      allOf: [{$ref: "#/components/schemas/Workflow"}]
      required: [id, registry, reference, kind, opened_at, opened_by, news_at, objects, held, names, stage, locking, unlocking]
      properties:
        id: {$ref: "#/components/schemas/ID"}
        registry: {type: string}
        reference: {type: string}
        kind: {$ref: "#/components/schemas/LegalKind"}
        opened_at: {type: string, format: date-time}
        opened_by: {$ref: "#/components/schemas/Actor"}
        news_at: {type: string, format: date-time}
        reminded_at: {type: string, format: date-time}
        acknowledged_at: {type: string, format: date-time}
        acknowledged_by: {$ref: "#/components/schemas/Actor"}
        closed_at: {type: string, format: date-time, description: "Absent while the case is open."}
        closed_by: {$ref: "#/components/schemas/Actor"}
        close_reason: {type: string}
        objects: {type: integer}
        held: {type: integer}
        names: {type: array, items: {type: string}, description: "Those of the first few objects."}
        stage: {type: string, description: "The stage of the object that had the latest message."}
        locking: {type: integer, description: "Registrar locks that have yet to be set."}
        unlocking: {type: integer, description: "Registrar locks that have yet to be lifted."}
        lock_due_at: {type: string, format: date-time}
    CaseFile:
      type: object
      allOf: [{$ref: "#/components/schemas/Case"}]
      required: [parts, timeline]
      properties:
        parts: {type: array, items: {$ref: "#/components/schemas/CaseObject"}}
        timeline: {type: array, items: {$ref: "#/components/schemas/CaseEntry"}}
    CaseObject:
      type: object
      required: [case_id, object, stage, actions, lock_state]
      properties:
        case_id: {$ref: "#/components/schemas/ID"}
        object: {$ref: "#/components/schemas/Ref"}
        object_id: {$ref: "#/components/schemas/ID"}
        stage: {type: string}
        stage_as_of: {type: string, format: date-time}
        actions: {type: integer}
        released_at: {type: string, format: date-time}
        lock_state: {type: string, enum: [none, wanted, set, lifting, lifted]}
        lock_due_at: {type: string, format: date-time}
        lock_problem: {type: string}
        added_statuses: {type: array, items: {type: string}}
        owes_update_lock: {type: boolean}
        lock_commands: {type: integer}
    CaseEntry:
      type: object
      required: [at, source, action]
      properties:
        at: {type: string, format: date-time}
        object: {$ref: "#/components/schemas/Ref"}
        source: {$ref: "#/components/schemas/Source"}
        action: {type: string}
        who: {type: string}
        reason: {type: string}
        rule: {type: string}
        changes: {type: array, items: {$ref: "#/components/schemas/Change"}}
        before: {$ref: "#/components/schemas/Snapshot"}
        after: {$ref: "#/components/schemas/Snapshot"}
        messages: {type: array, items: {$ref: "#/components/schemas/ID"}}
    CaseExport:
      type: object
      allOf: [{$ref: "#/components/schemas/CaseFile"}]
      required: [exported_at, other_changes, frames]
      properties:
        exported_at: {type: string, format: date-time}
        other_changes: {type: array, items: {$ref: "#/components/schemas/HistoryEntry"}, description: "What else happened to the objects during the case."}
        frames: {type: array, items: {$ref: "#/components/schemas/CaseFrame"}}
    CaseFrame:
      type: object
      required: [number, id, received_at, masked, sha256, frame]
      properties:
        number: {$ref: "#/components/schemas/ID"}
        id: {type: string}
        received_at: {type: string, format: date-time}
        masked: {type: boolean}
        sha256: {type: string}
        frame: {type: string, format: byte, nullable: true, description: "Null if retention removed it before it was known to be legal."}
    CasePage:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Case"}}
        next_cursor: {type: string, description: "Absent on the last page."}

    # Status
    Status:
      type: object
      required: [at, attention, registries, outbox, unread_types]
      properties:
        at: {type: string, format: date-time}
        attention: {type: array, items: {$ref: "#/components/schemas/Concern"}, description: "Empty when all is well."}
        registries: {type: array, items: {$ref: "#/components/schemas/RegistryStatus"}}
        outbox: {type: array, items: {$ref: "#/components/schemas/Backlog"}}
        unread_types: {type: array, items: {$ref: "#/components/schemas/UnreadType"}}
    Concern:
      type: object
      required: [text]
      properties:
        registry: {type: string}
        text: {type: string}
        command: {type: string}
    RegistryStatus:
      type: object
      required: [registry, reachable, queue_count, unapplied_messages, failed_messages, unsettled_commands, open_actions, overdue_actions, stuck_renewals, open_cases, unacknowledged_cases, unset_locks, open_transfers, decisions_due, unsent_decisions]
      properties:
        registry: {type: string}
        reachable: {type: boolean, nullable: true, description: "Null until the first attempt to connect."}
        since: {type: string, format: date-time}
        last_error: {type: string}
        last_error_at: {type: string, format: date-time}
        last_poll_at: {type: string, format: date-time}
        last_message_at: {type: string, format: date-time}
        queue_count: {type: integer}
        queued_since: {type: string, format: date-time}
        maintenance_until: {type: string, format: date-time}
        unapplied_messages: {$ref: "#/components/schemas/Tally"}
        failed_messages: {$ref: "#/components/schemas/Tally"}
        unsettled_commands: {$ref: "#/components/schemas/Tally"}
        open_actions: {$ref: "#/components/schemas/Tally"}
        overdue_actions: {$ref: "#/components/schemas/Tally"}
        stuck_renewals: {$ref: "#/components/schemas/Tally"}
        open_cases: {$ref: "#/components/schemas/Tally"}
        unacknowledged_cases: {$ref: "#/components/schemas/Tally"}
        unset_locks: {$ref: "#/components/schemas/Tally"}
        open_transfers: {$ref: "#/components/schemas/Tally"}
        decisions_due: {$ref: "#/components/schemas/Tally"}
        unsent_decisions: {$ref: "#/components/schemas/Tally"}
        removed: {type: boolean, description: "The registry is not in the config, and still has open work."}
        last_audit: {$ref: "#/components/schemas/Audit"}
    Tally:
      type: object
      required: [count]
      properties:
        count: {type: integer}
        since: {type: string, format: date-time, description: "When the oldest began."}
    Audit:
      type: object
      required: [id, registry, actor, workflow_id, started_at, deadline, max_missing_share, state, tally]
      properties:
        id: {$ref: "#/components/schemas/ID"}
        registry: {type: string}
        actor: {$ref: "#/components/schemas/Actor"}
        workflow_id: {type: string}
        started_at: {type: string, format: date-time}
        deadline: {type: string, format: date-time}
        ended_at: {type: string, format: date-time}
        max_missing_share: {type: number}
        state: {type: string}
        obstacle: {type: string}
        tally: {$ref: "#/components/schemas/AuditTally"}
    AuditTally:
      type: object
      required: [objects, drifted, findings]
      properties:
        objects: {type: object, additionalProperties: {$ref: "#/components/schemas/Census"}, nullable: true, description: "By object type."}
        drifted: {type: integer}
        findings: {type: object, additionalProperties: {type: integer}, nullable: true, description: "By kind."}
    Census:
      type: object
      required: [total, checked, failed, missing]
      properties:
        total: {type: integer}
        checked: {type: integer}
        failed: {type: integer}
        missing: {type: integer}
    Backlog:
      type: object
      required: [queue, destination, pending, oldest_seconds, failed]
      properties:
        queue: {type: string}
        destination: {type: string}
        pending: {type: integer}
        oldest_seconds: {type: number}
        failed: {type: integer}
        last_error: {type: string}
    UnreadType:
      type: object
      required: [registry, type, count, latest]
      properties:
        registry: {type: string}
        type: {type: string}
        count: {type: integer}
        latest: {$ref: "#/components/schemas/ID"}
