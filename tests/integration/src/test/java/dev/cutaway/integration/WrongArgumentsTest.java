package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.testkit.AllowNotSimulated;
import dev.cutaway.testkit.CutawayTest;
import dev.cutaway.testkit.TestBrowser;
import org.junit.jupiter.api.Test;

/** Whatever a page passes to a web API, it gets a result or an exception, and never causes a fault. */
@CutawayTest
@AllowNotSimulated
class WrongArgumentsTest {
    private static final String PAGE = """
            <body><script type="module">
              const markup = `<form><label><input type=radio name=r></label><select><option>1</select><textarea></textarea>
                <button type=button></button></form><a></a><img><table><tr><td>x</table><template>t</template><link><base>
                <style></style><meta><details></details><dialog></dialog><svg></svg><!--c--><script><\\/script>`;
              const box = document.body.appendChild(document.createElement('div'));
              box.innerHTML = markup;
              const other = new DOMParser().parseFromString('<!doctype html><p id=p>text', 'text/html'), p = other.body.firstChild;
              const objects = [...box.querySelectorAll('*'), other, other.doctype, p.firstChild, p.attributes, p.attributes[0],
                p.classList, p.childNodes, p.children, box.firstChild.elements, other.implementation, other.createTreeWalker(other),
                new DocumentFragment(), new MutationObserver(() => {}), new URL('https://a.test/?a'), new URLSearchParams(),
                new FormData(), new TextDecoder(), new TextEncoder(), new AbortController(), new AbortController().signal,
                new CustomEvent('x'), new PointerEvent('x'), new DOMParser(), crypto, performance, console,
                box.style, getComputedStyle(box), new Blob(['x']), new Headers(), new Request('/'), new Response('x'), localStorage,
                new XMLHttpRequest(), new MessageChannel().port1, new BroadcastChannel('x'), cookieStore, caches, navigator];
              const values = [undefined, null, -1, 2 ** 31, NaN, '', '\\ud800 :(', Symbol(), {}, [[]], () => {}, box, other,
                other.doctype, p.attributes[0], new Uint8Array(1), Object.create(null)];

              let calls = 0;
              const attempt = run => { calls++; try { run()?.catch?.(() => {}); } catch {} };
              const tried = new Set();
              for (const object of objects) {
                await new Promise(resolve => setTimeout(resolve));
                for (let holder = object; holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
                  // Node's members are tried again for each kind of node.
                  if (tried.has(holder) && (holder !== Node.prototype || object instanceof Element)) continue;
                  tried.add(holder);
                  for (const [name, {get, set, value}] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
                    if (/^on|^constructor$|submit/i.test(name)) continue;
                    if (get) attempt(() => get.call(object));
                    for (const first of values) {
                      if (set) attempt(() => set.call(object, first));
                      if (typeof value !== 'function') continue;
                      for (const second of [first, null, 'afterend']) {
                        attempt(() => value.call(object, first, second, first));
                        attempt(() => value.call(object, second, first));
                      }
                    }
                  }
                }
              }
              console.log('many calls', calls > 10000);
            </script>
            """;

    @Test
    void noMemberFaultsOnAWrongArgument(TestBrowser browser) {
        browser.serve("https://a.test/", PAGE).open("https://a.test/");

        assertThat(browser.lastStep().console()).contains("many calls true");
    }
}
