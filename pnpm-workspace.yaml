packages:
  - packages/*
  - packages/acceptance/nest*
  - examples/*
