import { patch } from '../../runtime/core/patch.ts';
import { host } from '../../runtime/host.ts';
import { isProxy, peek } from '../realm.ts';

/** Nothing tells a proxy from its target, so each is noted as it is made. Printing then fires no trap. */
export function noteProxies(): void {
  const proxies = new WeakMap<object, unknown[]>();
  peek.proxy = (value, all) => (all ? proxies.get(value) : proxies.get(value)?.[0]);
  host().isProxy = isProxy;

  patch<object, { proxy: object }>(Proxy, 'revocable', (call, _self, parts) => {
    const made = call();
    proxies.set(made.proxy, parts);
    patch(made, 'revoke', revoker(proxies, made.proxy));
    return made;
  });
  globalThis.Proxy = new Proxy(Proxy, {
    construct(Native, parts) {
      const proxy = new Native(parts[0], parts[1]);
      proxies.set(proxy, parts);
      return proxy;
    },
  });
}

/** Apart, so that the closure does not hold the target: revoking must let go of it. */
function revoker(
  proxies: WeakMap<object, unknown[]>,
  proxy: object,
): (revoke: () => unknown) => void {
  return (revoke) => {
    proxies.set(proxy, [null, null]);
    revoke();
  };
}
