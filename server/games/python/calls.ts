// Finds what a call from Python means. `_bridge.py` describes the names.
type Call = (args: unknown[]) => unknown;
type Members = Record<string, unknown>;

function memberCall(member: string): Call {
  if (member.endsWith("=")) {
    const name = member.slice(0, -1);
    return ([object, value]) => void Reflect.set(object as object, name, value);
  }
  return (args) => {
    const object = args.shift() as Members;
    const found = object[member];
    return typeof found === "function" ? found.apply(object, args) : found;
  };
}

function resolve(name: string, namespace: object): Call {
  if (name.startsWith(".")) return memberCall(name.slice(1));
  const path = name.replace(/^new /, "");
  const found = path.split(".").reduce<unknown>((owner, part) => (owner as Members | undefined)?.[part], namespace);
  if (found === undefined) throw new ReferenceError(`the core has nothing named ${path}`);
  if (typeof found !== "function") return () => found;
  return path === name ? (args) => Reflect.apply(found, undefined, args) : (args) => Reflect.construct(found, args);
}

/** Makes the function that carries out a request: a name in `namespace`, then the arguments. */
export function dispatcher(namespace: object): (request: unknown[]) => unknown {
  const calls = new Map<string, Call>();
  return (request) => {
    const name = request.shift() as string;
    let call = calls.get(name);
    if (!call) {
      call = resolve(name, namespace);
      calls.set(name, call);
    }
    const result = call(request);
    // Python has its own object for an argument that comes back, such as a transform's destination.
    return typeof result === "object" && request.includes(result) ? null : result;
  };
}
