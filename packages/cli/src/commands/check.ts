import { problem } from "../../../core/src/internal.js";
import { missingSecret } from "../../../inspect/src/load.js";
import { variableOf } from "../../../node/src/read-inputs.js";
import { unsetInputs } from "../../../scan/src/scanner.js";
import { openConfig, type CommonFlags } from "../configure.js";
import { colours, plain, print, printJson } from "../terminal.js";

export async function check(
  target: string,
  flags: CommonFlags & { requireInputs?: boolean },
): Promise<void> {
  const { state, unsetSecrets } = await openConfig(target, flags);
  const missing = unsetInputs(state).map((field) => {
    const variable = variableOf(field, flags.prefix);
    return problem(
      "INPUT",
      field.address,
      `missing input. Give --input ${field.declaration.name}=…${variable ? ` or set ${variable}` : ""}.`,
    );
  });
  const inputProblems = flags.requireInputs ? [...missing, ...unsetSecrets.map(missingSecret)] : [];
  state.throwIfAny([...state.plan.problems, ...inputProblems, ...state.check().problems]);
  const fields = state.plan.fields.filter(({ child }) => !child).length;
  if (flags.json) printJson({ ok: true, fields, problems: [] });
  else print(`${colours.green("ok")} ${plain(state.title)}: ${fields} fields, no problems`);
}
