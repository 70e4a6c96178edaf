# The settings of the order service. The environment wins over this file, and so does local.yaml.
port: 3000
tenants: [north, south]
databaseDir: .data/tenants
