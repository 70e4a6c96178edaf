/** Libraries' decorators that are `Inject` of a function of their arguments, with that function. */
export const TOKEN_FUNCTIONS: Record<string, Record<string, string> | undefined> = {
  "@mikro-orm/nestjs": { InjectRepository: "getRepositoryToken" },
  "@nestjs/bull": { InjectQueue: "getQueueToken" },
  "@nestjs/bullmq": { InjectQueue: "getQueueToken", InjectFlowProducer: "getFlowProducerToken" },
  "@nestjs/mongoose": { InjectModel: "getModelToken", InjectConnection: "getConnectionToken" },
  "@nestjs/sequelize": { InjectModel: "getModelToken", InjectConnection: "getConnectionToken" },
  "@nestjs/typeorm": {
    InjectRepository: "getRepositoryToken",
    InjectDataSource: "getDataSourceToken",
    InjectEntityManager: "getEntityManagerToken",
  },
  "nestjs-kysely": { InjectKysely: "KYSELY_MODULE_CONNECTION_TOKEN" },
};
