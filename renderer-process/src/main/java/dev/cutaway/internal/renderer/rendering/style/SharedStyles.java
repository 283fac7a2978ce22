package dev.cutaway.internal.renderer.rendering.style;

import dev.cutaway.internal.renderer.rendering.css.Declaration;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.css.Units;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Computes a style once for all elements that are styled alike, which also keeps a large page small enough for the CPU's cache. */
final class SharedStyles {
    private static final int MOST_KEPT = 4096;
    /** A script can make up new values for a variable without end. */
    private static final int MOST_SKIPPED = 1000;

    /** All that decides a style. The parent counts by identity. */
    private record Inputs(List<Declaration> declarations, ComputedStyle parent, Units page, boolean blockified) {
        /** The values tell enough apart; their longhands only repeat them. */
        @Override
        public int hashCode() {
            int hash = parent.hashCode();
            for (Declaration declaration : declarations) {
                hash = 31 * hash + declaration.components().hashCode();
            }
            return hash;
        }
    }

    private final Map<Inputs, ComputedStyle> known = new HashMap<>();
    private final Set<Property> inheritedOnRequest = EnumSet.noneOf(Property.class);
    private final Set<String> skippedAfterVariables = new HashSet<>();
    private final List<String> unsupported;

    SharedStyles(List<String> unsupported) {
        this.unsupported = unsupported;
    }

    ComputedStyle of(List<Declaration> declarations, ComputedStyle parent, Units page, boolean blockified) {
        if (known.size() == MOST_KEPT) {
            known.clear();
        }
        return known.computeIfAbsent(
                new Inputs(declarations, parent, page, blockified),
                unused -> Cascade.compute(declarations, parent, page, blockified, this::skip, inheritedOnRequest));
    }

    /** Whether children may be styled otherwise below the one than below the other. */
    boolean differForChildren(ComputedStyle before, ComputedStyle after) {
        if (before == after) {
            return false;
        }
        for (Property property : Property.ALL) {
            if ((property.isInherited() || property == Property.DISPLAY || inheritedOnRequest.contains(property))
                    && after.differs(before, property)) {
                return true;
            }
        }
        return Double.compare(before.defaultedFontSize(), after.defaultedFontSize()) != 0
                || !before.variables().equals(after.variables());
    }

    private void skip(String declaration) {
        if (skippedAfterVariables.size() < MOST_SKIPPED && skippedAfterVariables.add(declaration)) {
            unsupported.add(declaration);
        }
    }
}
