package dev.cutaway.internal.renderer.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.internal.renderer.bindings.graal.BareGuard;
import dev.cutaway.internal.renderer.bindings.graal.GraalEngine;
import dev.cutaway.internal.renderer.core.events.Event;
import dev.cutaway.internal.renderer.core.events.EventListener;
import dev.cutaway.internal.renderer.core.events.EventTarget;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Everyday loops take about as many steps as they have rounds, and the lists that make it so stay right. */
class DomLoopsTest {
    private static final int SMALL = 100;
    private static final int FACTOR = 8;

    private final GraalEngine engine = new GraalEngine(new WebPlatformIndex(), new BareGuard());

    @AfterEach
    void close() {
        engine.close();
    }

    /** Each script has n paragraphs in {@code root}, and {@code times} calls its argument n times. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "const all = root.getElementsByClassName('a'); times(i => all[i].title = all.length)",
                "const all = root.getElementsByClassName('a'); while (all.length) all[0].classList.remove('a')",
                "times(i => document.getElementsByTagName('p')[i].append('text'))",
                "times(i => add(root, 'p').title = root.children.length + root.childElementCount)",
                "while (root.childNodes.length) root.removeChild(root.childNodes[0])",
                "times(i => root.children[root.children.length - 1].remove())",
                "times(i => root.insertBefore(document.createElement('p'), root.children[n / 2]))",
                "times(i => root.insertBefore(document.createElement('p'), root.lastChild))",
                "times(i => root.append(root.children[0]))",
                "times(i => root.children['p' + i].title = i)",
                "times(i => document.getElementsByName('n' + i)[0].append('text'))",
                "times(i => { add(root, 'b', {id: 'twin'}); document.getElementById('twin') })",
                "times(i => root.firstChild.compareDocumentPosition(root.lastChild))",
                "times(i => document.querySelector('#p' + i).append('text'))",
                "times(i => root.querySelector('p#p' + i).id = 'q' + i)",
                "times(i => add(root.children[i], 'b')); times(i => document.querySelector(`#p${i} > b`).remove())",
                "times(i => document.querySelector(`[name=n${i}]`).className = 'b')",
                "times(i => document.querySelector('.a').className = 'b')",
                "root.querySelectorAll('p:nth-child(odd), p:nth-last-of-type(3n), p:nth-child(2n of .a), h1 ~ p')",
                "root.querySelectorAll('p:has(b), p:has(> b), p:has(+ b)')",
                "times(i => add(root, 'p').matches(':nth-child(even)'))",
                "const table = add(root, 'table'); times(i => table.insertRow().insertCell().append(table.rows.length))",
                "const body = add(root, 'tbody'); times(i => body.insertRow(0)); while (body.rows.length) body.deleteRow(0)",
                "const row = add(root, 'tr'); times(i => { row.insertCell(); row.cells[i].append(i) })",
                "times(i => add(root, 'input', {type: 'radio', name: 'r', checked: true}).click())",
                "times(i => add(add(root, 'form'), 'input', {type: 'radio', name: 'r', checked: true}).form.elements.r)",
                "const form = add(root, 'form'); times(i => { add(form, 'input', {name: 'f' + i}); form['f' + i].value = form.length })",
                "const form = add(root, 'form', {id: 'f'}); times(i => { add(root, 'input').setAttribute('form', 'f'); form[i].value = i })",
                "const form = add(root, 'form'); times(i => add(form, 'input', {type: 'radio', name: 'r'})); times(i => form.r[i].checked = true)",
                "const menu = add(root, 'select'); times(i => { add(menu, 'option').selected = true; menu.options[menu.selectedIndex].index })",
                "const menu = add(root, 'select', {multiple: true}); times(i => add(menu, 'option', {selected: true}).selected + menu.selectedOptions.length)",
                "times(i => add(root, 'b').getElementsByTagName('i').length)"
            })
    void aLoopIsLinear(String loop) {
        // Searches add a logarithm, which is far from the square.
        assertThat(steps(loop, SMALL * FACTOR)).isLessThan(2 * FACTOR * steps(loop, SMALL));
    }

    private long steps(String loop, int size) {
        BareDocument page = new BareDocument(engine);
        page.run("var n = %d, times = round => { for (let i = 0; i < n; i++) round(i) }".formatted(size));
        page.run("times(i => add(root, 'p', {id: 'p' + i, className: 'a'}).setAttribute('name', 'n' + i))");
        page.run(loop);
        return page.steps();
    }

    @Test
    void aListenerIsFoundWithoutAskingTheOthers() {
        int[] comparisons = {0};
        class Counted implements EventListener {
            @Override
            public void handleEvent(Event event) {}

            @Override
            public boolean equals(Object other) {
                comparisons[0]++;
                return this == other;
            }

            @Override
            public int hashCode() {
                return System.identityHashCode(this);
            }
        }
        EventTarget target = new EventTarget();
        List<Counted> listeners = Stream.generate(Counted::new).limit(1000).toList();

        listeners.forEach(listener -> target.addListener("x", listener));
        listeners.forEach(listener -> target.removeListener("x", listener, false));

        assertThat(target.hasListeners("x")).isFalse();
        assertThat(comparisons[0]).isLessThan(3 * listeners.size());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void afterRandomEditsEachListEqualsAPlainWalk(int seed) {
        BareDocument page = new BareDocument(engine);
        page.run("var seed = " + seed);

        assertThat(page.run("""
                const below = n => (seed = seed * 48271 % 2147483647) % n, pick = items => items[below(items.length)];
                const kids = node => { const all = []; for (let c = node.firstElementChild; c; c = c.nextElementSibling) all.push(c); return all };
                const walk = node => kids(node).flatMap(kid => [kid, ...walk(kid)]);
                const form = add(root, 'form', {id: 'a'}), nodes = [form], wrong = new Set();
                for (let i = 0; i < 70; i++) nodes.push(add(root, pick(['p', 'b', 'input', 'input']), {className: 'a'}));
                const same = (name, list, expected) =>
                  list.length === expected.length && expected.every((node, i) => list[i] === node) || wrong.add(name);
                const edits = [
                  node => { const parent = pick([root, root, form, pick(nodes)]);
                            if (!node.contains(parent)) parent.insertBefore(node, pick([null, ...kids(parent)])) },
                  node => root.insertBefore(node, root.lastChild),
                  node => node.remove(),
                  node => node.setAttribute(pick(['id', 'class', 'name', 'form']), pick(['a', 'b', 'A', 'a b', ''])),
                  node => node.removeAttribute(pick(['id', 'class', 'name', 'form']))];
                for (let round = 0; round < 60; round++) {
                  for (let count = pick([1, 1, 3, 5, 120]); count > 0; count--) pick(edits)(pick(nodes));
                  const all = walk(root), has = (name, value) => all.filter(node => node.getAttribute(name) === value);
                  same('children', root.children, kids(root));
                  same('class', root.getElementsByClassName('a'), all.filter(node => node.classList.contains('a')));
                  same('name', document.getElementsByName('b'), has('name', 'b'));
                  same('id', [document.getElementById('a')], [has('id', 'a')[0] ?? null]);
                  same('named', [root.children.b], [kids(root).find(node => node.id === 'b' || node.getAttribute('name') === 'b')]);
                  same('elements', form.elements, walk(form.getRootNode()).filter(node => node.localName === 'input' && node.form === form));
                  for (const selector of ['#a', '.b', '[name=a]', '#b input', '#a + * > *', '#b ~ p'])
                    same(selector, document.querySelectorAll(selector), all.filter(node => node.matches(selector)));
                  const row = kids(root), odd = (node, i) => i % 2 === 0;
                  same('nth', root.querySelectorAll(':scope > :nth-child(odd)'), row.filter(odd));
                  same('of', root.querySelectorAll(':scope > :nth-child(odd of .a)'), row.filter(node => node.matches('.a')).filter(odd));
                  same('type', root.querySelectorAll(':scope > p:nth-last-of-type(odd)'),
                       row.filter(node => node.localName === 'p').reverse().filter(odd).reverse());
                  same('later', root.querySelectorAll(':scope > #b ~ *'), row.filter((node, i) => row.slice(0, i).some(other => other.id === 'b')));
                  same('has', root.querySelectorAll(':has(+ * .a)'),
                       all.filter(node => node.nextElementSibling && walk(node.nextElementSibling).some(inner => inner.matches('.a'))));
                }
                [...wrong].join()
                """)).isEmpty();
    }
}
