import type { IncomingMessage } from "node:http";
import { UnauthorizedException, type CanActivate, type ExecutionContext } from "@nestjs/common";

export interface SignedInRequest extends IncomingMessage {
  user: string;
}

/** Stands in for real authentication: it believes the name in a header. */
export class SignInGuard implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    const request = context.switchToHttp().getRequest<SignedInRequest>();
    const name = request.headers["x-visitor"];
    if (!name) throw new UnauthorizedException("Give your name in the x-visitor header.");
    request.user = String(name);
    return true;
  }
}
