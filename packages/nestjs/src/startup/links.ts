import { Module as NestModule } from "@nestjs/common";
import type { ModulesContainer } from "@nestjs/core";
import type { Module } from "@nestjs/core/injector/module.js";
import { refuseUnwatchedBoot } from "../errors.js";

/**
 * Every module with a config imports it, and gets its container from it. It exports only symbols,
 * where an import of the root's module would show that module's exports too.
 */
export class SpecwireLinksModule {}
// Called, not written as a decorator, so that the source compiles in either decorator mode.
NestModule({})(SpecwireLinksModule);

export const linksIn = (modules: ModulesContainer): Module =>
  [...modules.values()].find(({ metatype }) => metatype === SpecwireLinksModule) ??
  refuseUnwatchedBoot();
