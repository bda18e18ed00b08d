// The system calls that a sandboxed game may not make, as a classic BPF program for seccomp.
import { constants } from "node:os";

const { ENOSYS, EOPNOTSUPP, EAFNOSUPPORT } = constants.errno;

/** In the order of each call's numbers below. Both are little-endian. */
const MACHINES = [
  { name: "x64", audit: 0xc000003e },
  { name: "arm64", audit: 0xc00000b7 },
];
type Numbers = readonly [x64: number, arm64: number];

/** By the error that they give. With 0, a call does nothing and succeeds. */
const DENIED: ReadonlyArray<readonly [errno: number, calls: Readonly<Record<string, Numbers>>]> = [
  // One process group is what lets a room be killed, and its priority lowered, as a whole.
  [0, { setsid: [112, 157], setpgid: [109, 154] }],
  // It would fill a disk between two looks. The C library writes instead.
  [EOPNOTSUPP, { fallocate: [285, 47] }],
  // These hold memory that shows in no process.
  [ENOSYS, { memfd_create: [319, 279], memfd_secret: [447, 447], shmget: [29, 194], msgget: [68, 186] }],
  [ENOSYS, { semget: [64, 190], mq_open: [240, 180] }],
  // No namespace hides the user's keys, or the kernel's log.
  [ENOSYS, { add_key: [248, 217], request_key: [249, 218], keyctl: [250, 219], syslog: [103, 116] }],
  // No game needs these, and many attacks on the kernel do.
  [ENOSYS, { ptrace: [101, 117], bpf: [321, 280], perf_event_open: [298, 241], userfaultfd: [323, 282] }],
  [ENOSYS, { io_uring_setup: [425, 425] }],
];

const SOCKET: Numbers = [41, 198];
/** Unix, IPv4, IPv6 and netlink. Others, such as vsock, pass through a network namespace. */
const FAMILIES = [1, 2, 10, 16];
/** From here on are the x32 numbers, by which every call has a second name. */
const FIRST_FOREIGN_CALL = 0x40000000;

/** Where the kernel puts a call's number, its architecture and its first argument. */
const Field = { call: 0, machine: 4, first: 16 };
const Code = { load: 0x20, ifEqual: 0x15, ifAtLeast: 0x35, answer: 0x06 };
type Instruction = readonly [code: number, skipIfTrue: number, skipIfFalse: number, operand: number];

const load = (field: number): Instruction => [Code.load, 0, 0, field];
const allow: Instruction = [Code.answer, 0, 0, 0x7fff0000];
const deny = (errno: number): Instruction => [Code.answer, 0, 0, 0x00050000 | errno];
const when = (value: number, ...then: Instruction[]): Instruction[] => [[Code.ifEqual, 0, then.length, value], ...then];

/** The program for this machine, or nothing if its calls are not known. */
export function seccompFilter(): Buffer | undefined {
  const machine = MACHINES.findIndex(({ name }) => name === process.arch);
  if (machine < 0) return undefined;
  const denials = DENIED.flatMap(([errno, calls]) =>
    Object.values(calls).flatMap((numbers) => when(numbers[machine], deny(errno))),
  );
  const families = FAMILIES.flatMap((family) => when(family, allow));
  const native = when(
    MACHINES[machine].audit,
    load(Field.call),
    [Code.ifAtLeast, 0, 1, FIRST_FOREIGN_CALL],
    deny(ENOSYS),
    ...denials,
    ...when(SOCKET[machine], load(Field.first), ...families, deny(EAFNOSUPPORT)),
    allow,
  );
  const program = [load(Field.machine), ...native, deny(ENOSYS)];
  const words = program.flatMap(([code, ifTrue, ifFalse, operand]) => [
    code | (ifTrue << 16) | (ifFalse << 24),
    operand,
  ]);
  return Buffer.from(Uint32Array.from(words).buffer);
}
