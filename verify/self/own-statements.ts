// What wavecheck promises of itself. The paper says none of this.
import { OUTSIDE_THE_PAPER, type Statement } from '#spec/statement';

const common = {
  place: OUTSIDE_THE_PAPER,
  hypotheses: [{ text: 'The input is within the limits that the manual gives.' }],
  dependsOn: [],
};

export const OWN_STATEMENTS: readonly Statement[] = [
  {
    ...common,
    id: 'solver',
    title: "wavecheck's solver at its limits",
    claim: String.raw`The built-in solver is the scheme also far from the paper's experiments: for any tableau, for tiny and huge waves, for up to $10^5$ modes, and in the tails of its normal draws.`,
    notChecked: ['All limits at once, such as many stages on many modes.', 'Speed and memory.'],
  },
  {
    ...common,
    id: 'input',
    title: 'wavecheck reads what a problem says',
    claim:
      'Expressions, sample files and defaults give the problem that the manual describes, and input without one meaning is refused.',
    notChecked: ['The wording of messages, and files in forms that are not listed here.'],
  },
  {
    ...common,
    id: 'commands',
    title: 'wavecheck reports what it computed',
    claim:
      'From a problem file to the printed lines and the files, the commands give what an independent computation gives, with error bars that cover the truth, however the run was paused or split.',
    notChecked: [
      'How a plot is drawn from its curves.',
      'Slurm, signals and full disks, which are left to the unit tests.',
    ],
  },
];
