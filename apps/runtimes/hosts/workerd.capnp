using Workerd = import "/workerd/workerd.capnp";

# A Worker keeps the behaviour of its compatibility date, so the suite runs at two. Neither has
# Node's modules.

const modules :List(Workerd.Worker.Module) = [(name = "worker", esModule = embed "../workerd.js")];
const loopback :Workerd.Service = (name = "loopback", network = (allow = ["local"]));
const sockets :List(Workerd.Socket) = [
  (name = "http", address = "127.0.0.1:0", http = (), service = "suite"),
];

const oldest :Workerd.Config = (
  services = [
    ( name = "suite",
      worker = (
        modules = .modules,
        compatibilityDate = "2024-11-11",
        globalOutbound = "loopback",
      )
    ),
    .loopback,
  ],
  sockets = .sockets,
);

const recent :Workerd.Config = (
  services = [
    ( name = "suite",
      worker = (
        modules = .modules,
        compatibilityDate = "2026-11-01",
        compatibilityFlags = ["no_nodejs_compat", "no_nodejs_compat_v2"],
        globalOutbound = "loopback",
      )
    ),
    .loopback,
  ],
  sockets = .sockets,
);
