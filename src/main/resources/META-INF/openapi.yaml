# What the routes' Java types cannot say. The rest of the description is generated from them.
openapi: 3.1.0
security:
  - token: []
components:
  securitySchemes:
    token:
      type: http
      scheme: bearer
      description: An API token from your account page. A server without accounts needs none.
  requestBodies:
    Upload:
      description: The file, and any settings as further parts. docs/analyst/timetables.md and docs/analyst/estimation.md list them.
      required: true
      content:
        multipart/form-data:
          schema:
            type: object
            required: [file]
            properties:
              file: {type: string, format: binary}
            additionalProperties: {type: string}
    Scenario:
      description: A scenario as JSON (docs/analyst/scenario-format.md), which may be gzipped, or as tables (docs/analyst/spreadsheets.md).
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [format, name, currency, network, forecast]
            properties:
              format: {type: string, const: farebox-scenario/1}
              name: {type: string}
              description: {type: string}
              currency: {type: string}
              network:
                type: object
                properties:
                  products:
                    type: array
                    items:
                      type: object
                      properties:
                        currentPrice: {type: number, minimum: 0, description: What the operator charges today.}
                        cost: {type: number, minimum: 0, default: 0, description: What each passenger who travels costs.}
              forecast:
                type: object
                properties:
                  levelSpread: {type: number, minimum: 0, maximum: 2, default: 0, description: The standard deviation of a factor with mean 1 on all of a departure's demand.}
                  rivals: {type: array, items: {type: object}, description: 'Other operators, each with an id and a price. A logit option may name one.'}
                  cancellations: {type: object, description: 'The share of the bookings that are cancelled, and the fee.'}
                  noShows: {type: object, description: 'The share who do not turn up, their refund, and the deniedCost of leaving a passenger behind.'}
        application/octet-stream:
          schema: {type: string, format: binary, description: A workbook or a zip of CSV tables.}
        multipart/form-data:
          schema:
            type: object
            properties:
              file: {type: array, items: {type: string, format: binary}, description: One file of any kind or the CSV tables.}
    Run:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [scenario, policies]
            properties:
              scenario: {type: integer}
              revision: {type: integer, description: The latest by default.}
              name: {type: string}
              policies:
                type: array
                items:
                  oneOf:
                    - type: string
                    - type: object
                      required: [id]
                      properties:
                        id: {type: string}
                        label: {type: string}
                        settings: {type: object}
              replications: {type: integer}
              seed: {type: integer}
              conditions: {type: object, description: How the simulated demand departs from the forecast.}
    Line:
      description: A line and its settings (docs/administrator/lines.md). A change gives only the policy and settings that are to differ.
      required: true
      content:
        application/json:
          schema:
            type: object
            properties:
              scenario: {type: integer, description: Needed to make a line.}
              revision: {type: integer, description: The latest by default.}
              timeZone: {type: string, description: Needed to make a line.}
              name: {type: string}
              policy: {oneOf: [{type: string}, {type: object}], default: auto}
              daysOnSale: {type: integer, minimum: 1, maximum: 730, default: 60}
              schedule: {type: string, default: 0 3 * * *}
              approveAbove: {type: number, minimum: 0, default: 0, description: The share by which a fare may move without approval; 0 for no limit.}
              shadow: {type: boolean, default: false}
              vehicleCost: {type: number, minimum: 0, default: 0}
              maxBeyondTried: {type: number, minimum: 0}
              maxChange: {type: number, minimum: 0}
              variation: {type: number, minimum: 0, maximum: 1}
              elasticity: {type: string}
              holidays: {type: string}
              marketShare: {type: string}
    Export:
      description: A table of sales, offers or events (docs/analyst/sales-export.md), as the body or as the part called file.
      required: true
      content:
        application/octet-stream:
          schema: {type: string, format: binary}
        multipart/form-data:
          schema:
            type: object
            required: [file]
            properties:
              file: {type: string, format: binary}
              column: {type: array, items: {type: string}}
    Rules:
      description: A table of rules (docs/analyst/fare-rules.md), as CSV or a workbook.
      required: true
      content:
        application/octet-stream:
          schema: {type: string, format: binary}
    Budget:
      description: The revenue of each month, by its name, such as 2031-05. A month with 0 has no budget.
      required: true
      content:
        application/json:
          schema: {type: object, additionalProperties: {type: number, minimum: 0}}
    PriceTest:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [weeks]
            properties:
              weeks: {type: integer, minimum: 2, maximum: 104}
              firstDate: {type: string, format: date, description: By default the first that is not on sale yet.}
              baseline: {oneOf: [{type: string}, {type: object}], default: load-steps}
    Adjustment:
      description: docs/administrator/lines.md lists the fields of each kind.
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [kind]
            properties:
              kind: {type: string, enum: [event, rule, seats, extra-seats, not-running, timetable]}
              reason: {type: string}
              firstDate: {type: string, format: date}
              lastDate: {type: string, format: date}
              weekdays: {type: array, items: {type: string}}
              service: {type: string}
            additionalProperties: true
    Sweep:
      description: The fields of a run, and what to vary.
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [scenario, policies, parameter]
            properties:
              scenario: {type: integer}
              revision: {type: integer, description: The latest by default.}
              name: {type: string}
              policies: {type: array, items: {type: [string, object]}}
              replications: {type: integer}
              seed: {type: integer}
              conditions: {type: object}
              parameter: {type: string, description: One of those in docs/analyst/what-if.md.}
              values: {type: array, items: {type: number}}
    Caption:
      required: true
      content:
        application/json:
          schema:
            type: object
            properties:
              name: {type: string}
              notes: {type: string}
    Departure:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [scenario, policy, departsAt]
            properties:
              scenario: {type: integer}
              revision: {type: integer, description: The latest by default.}
              name: {type: string}
              policy: {type: [string, object], description: An id or an object as in a run's policies.}
              departsAt: {type: string, format: date-time}
              lastDay: {type: string, format: date, description: Makes one departure a day until this one.}
              resolve: {type: string, description: "A cron expression of five fields, or six with the seconds first. With a day and a weekday, five fields mean either and six mean both."}
              timeZone: {type: string, default: UTC}
              updateLevel: {type: boolean, default: false}
              deviationLimit: {type: number, default: 4, description: In standard deviations; 0 for never.}
              surgeMarkup: {type: number, default: 0, minimum: 0, maximum: 1}
    Booking:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [reference, product, seats, price]
            properties:
              reference: {type: string}
              product: {type: string}
              seats: {type: integer, minimum: 1}
              price: {type: number, minimum: 0, description: For one seat.}
    Bookings:
      description: A CSV file or a workbook with the columns reference, product, seats, price and optionally cancelled.
      required: true
      content:
        text/csv:
          schema: {type: string}
        application/octet-stream:
          schema: {type: string, format: binary}
    Override:
      description: Each action takes its own fields (docs/administrator/departures.md).
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [action, reason]
            properties:
              action: {type: string, enum: [pin, close, release, fix-coaches, free-coaches, forecast, rules]}
              reason: {type: string}
              product: {type: string}
              price: {type: number}
              service: {type: string}
              reserved: {type: integer}
              unreserved: {type: integer}
              scenario: {type: integer}
              revision: {type: integer}
              resolve: {type: string}
              timeZone: {type: string}
              updateLevel: {type: boolean}
              deviationLimit: {type: number}
              surgeMarkup: {type: number}
    Schedule:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [run, cron]
            properties:
              run: {type: integer, description: The run to repeat on its scenario's newest revision.}
              cron: {type: string, description: "A cron expression of five fields, or six with the seconds first. With a day and a weekday, five fields mean either and six mean both."}
              timeZone: {type: string, default: UTC}
  responses:
    Document:
      description: The JSON document.
      content:
        application/json:
          schema: {type: object}
    Csv:
      description: A CSV file.
      content:
        text/csv:
          schema: {type: string}
    Workbook:
      description: An Excel workbook.
      content:
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
          schema: {type: string, format: binary}
    Zip:
      description: A zip of CSV files.
      content:
        application/zip:
          schema: {type: string, format: binary}
    Problem:
      description: An RFC 9457 problem document.
      content:
        application/problem+json:
          schema:
            type: object
            properties:
              type: {type: string}
              title: {type: string}
              status: {type: integer}
              detail: {type: string}
              faults:
                type: array
                items:
                  type: object
                  properties:
                    place: {type: string}
                    cause: {type: string}
                    remedy: {type: string}
