// Every way in which today's code may differ from what a release's own tests expect.
// Any other failure is a break: fix the code. An exception that no longer fails is an error too.

const CORRECTED = "a corrected wrong result";
const LIFTED = "a refusal that was lifted";
const INSIDE = "a test of the inside";
const CONFLICT = "a conflict between two releases";

export const REASONS = [CORRECTED, LIFTED, INSIDE, CONFLICT];

const HIDDEN_REF =
  "A ref inside a callback was found by searching its source. `specwire check` finds it instead.";
const TESTED_REF = "A selector that tests a ref which is built first sees its value at the build.";

// An exception is `{ file, tests, reason, why }`. `file` is the path in the release. `tests` holds
// names as run.mjs prints them, or regular expressions for the cases of a `test.each`.
//
// `types` is the release's folder of type fixtures.
// `moved` maps a source file of the release, which its tests import, to the file that has those
// exports today. A file that kept its name, or is gone, needs no entry.
export const RELEASES = {
  0.1: {
    commit: "f56f877",
    types: "packages/acceptance/types/",
    moved: {},
    exceptions: [
      {
        file: "packages/core/src/resolver/plain-selector.test.ts",
        tests: [/gives what running it gives$/, /must be run$/],
        reason: INSIDE,
        why: "They call the functions that read a selector's text, which have been replaced.",
      },
      {
        file: "packages/core/src/resolver/trace.test.ts",
        tests: [/(\?\? |\|\| |flag \? ).* is refused, with the field and the right form$/],
        reason: LIFTED,
        why: TESTED_REF,
      },
      {
        file: "packages/acceptance/src/compilers.test.ts",
        tests: [/gives the same results$/, /changes nothing$/],
        reason: LIFTED,
        why: `Their one program expects a refusal of \`[c.a ?? 1]\`. ${TESTED_REF}`,
      },
      {
        file: "packages/node/src/read-inputs.test.ts",
        tests: [/^env files what is ambiguous is refused .* \([0-4]\)$/],
        reason: LIFTED,
        why: "A doubtful line of an env file is refused only if an input reads its variable.",
      },
      {
        file: "packages/nestjs/src/module.test.ts",
        tests: [/Adapter: a scope a request, disposed when it ends or the client leaves$/],
        reason: CORRECTED,
        why: "When a client left, its scope was disposed under the handler that was still using it.",
      },
    ],
  },
  0.2: {
    commit: "a962f77",
    types: "packages/acceptance/types/",
    moved: {},
    exceptions: [
      {
        file: "packages/cli/src/html/lines.test.ts",
        tests: [/./],
        reason: INSIDE,
        why: "They call the function that chose the lines of the graph page, which has been replaced.",
      },

      {
        file: "packages/core/src/building/jit-arguments.test.ts",
        tests: [/./],
        reason: INSIDE,
        why: "They spy on the class Assembly, which is now ArgumentAssembler.",
      },

      {
        file: "packages/core/src/selectors/text.test.ts",
        tests: [/./],
        reason: INSIDE,
        why: "They call the functions that read a selector's text, which have been replaced.",
      },
      {
        file: "packages/core/src/selectors/variables.test.ts",
        tests: [/./],
        reason: INSIDE,
        why: "They call the functions that looked for a variable in a selector's text, which are gone.",
      },
      {
        file: "packages/core/src/selectors/assembly.test.ts",
        tests: [/gives another (class|inner selector) after it was checked is refused$/],
        reason: LIFTED,
        why: "An inner spec is built with the class and the selector that the build's run gave it.",
      },
      {
        file: "packages/core/src/selectors/deferred.test.ts",
        tests: [
          /^a draft's ref in a variable (is refused in|under another name, getContainer refuses)/,
          "a perturbation's callback cannot read the draft later, but other code can",
          /^nor can \(config\)/,
          "a lazy ref that a callback holds is refused, though another field has its name",
        ],
        reason: LIFTED,
        why: HIDDEN_REF,
      },
      {
        file: "packages/core/src/kinds/child/child.test.ts",
        tests: [/a callback beside a ref sees its value, and one that hides it is refused$/],
        reason: LIFTED,
        why: HIDDEN_REF,
      },
      {
        file: "packages/core/src/selectors/refs.test.ts",
        tests: [/, \(\) => [ab]\] is refused$/, "a config's ref inside a callback is refused"],
        reason: LIFTED,
        why: HIDDEN_REF,
      },
      {
        file: "packages/core/src/selectors/refs.test.ts",
        tests: [
          /^\(\{ a(, b)? \}\) => (\[a, (b, |\.\.\.\()?a \? |\(a \? \[a\]).* is refused$/,
          "a selector that needs its ref to be there is refused, by the ref's name",
        ],
        reason: LIFTED,
        why: TESTED_REF,
      },
      {
        file: "packages/core/src/selectors/trace.test.ts",
        tests: [/(\?\? |\|\| |flag \? ).* is refused, with the field and the right form$/],
        reason: LIFTED,
        why: TESTED_REF,
      },
      {
        file: "packages/core/src/selectors/trace.test.ts",
        tests: [/also tested to choose other refs is refused by getConfig \([02-8]\)$/],
        reason: LIFTED,
        why: "Only a value shows this choice. The build refuses it, if the selector then gives other refs.",
      },
      {
        file: "packages/acceptance/src/compilers.test.ts",
        tests: [/gives the same results$/, /changes nothing$/],
        reason: LIFTED,
        why: `Their one program expects a refusal of \`[c.a ?? 1]\`. ${TESTED_REF}`,
      },
      {
        file: "packages/core/src/selectors/members.test.ts",
        tests: ["a path past null throws, unless it is optional"],
        reason: LIFTED,
        why: "A ref that goes on past null or undefined gives undefined, with or without `?.`.",
      },
    ],
  },
  0.3: {
    commit: "162cfa4",
    types: "packages/dev/acceptance/types/",
    moved: {},
    exceptions: [
      {
        file: "packages/cli/src/html/lines.test.ts",
        tests: [/./],
        reason: INSIDE,
        why: "They call the function that chose the lines of the graph page, which has been replaced.",
      },

      {
        file: "packages/core/src/building/jit-arguments.test.ts",
        tests: [/./],
        reason: INSIDE,
        why: "They spy on the class Assembly, which is now ArgumentAssembler.",
      },
    ],
  },
};

export const LEFT_OUT = [
  {
    files: /\.slow\.test\.ts$/,
    why: "They install packages or start servers and browsers, for many minutes. Today's run instead.",
  },
  {
    files: /^packages\/(dev\/)?(bench|toolchains|tooling)\//,
    why: "They test the project's own tools.",
  },
  {
    files: /^packages\/(dev\/)?acceptance\/src\/(public-api|api-reference|bundle)\.test\.ts$/,
    why: "They pin the whole list of exports, or what a bundle holds, so any addition fails them.",
  },
  {
    files: /^packages\/acceptance\/src\/types\.test\.ts$/,
    why: "Its fixtures are compiled here line by line, so that one exception hides no other error.",
  },
];
