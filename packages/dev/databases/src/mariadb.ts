import { existsSync } from "node:fs";
import { join } from "node:path";
import { freePort } from "../../acceptance/src/postgres.js";
import { outputOf, start, tempFolder } from "../../acceptance/src/processes.js";

const SERVER = "/usr/sbin/mariadbd";

/** An empty MariaDB on a free loopback port. After a SHUTDOWN statement it starts again. */
export async function startMariadb() {
  if (!existsSync(SERVER))
    throw new Error(`No ${SERVER}. Install Debian's mariadb-server package.`);
  const folder = tempFolder();
  const port = await freePort();
  const options = [
    "--no-defaults",
    `--datadir=${join(folder, "data")}`,
    "--innodb-log-file-size=8M",
    "--innodb-flush-log-at-trx-commit=2",
    ...(process.getuid() === 0 ? ["--user=root"] : []),
  ];
  await outputOf("mariadb-install-db", [...options, "--auth-root-authentication-method=normal"]);
  const address = ["--bind-address=127.0.0.1", `--port=${port}`, `--socket=${folder}/socket`];
  const serve = () => {
    const server = start(SERVER, [...options, ...address]);
    void server.ended.then(({ code }) => code === 0 && serve());
    return server;
  };
  await serve().printed(/ready for connections/);
  return { url: `mysql://root@127.0.0.1:${port}/test` };
}
