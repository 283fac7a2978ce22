package dev.cutaway.internal.web.policy;

import java.util.Locale;

/** Whether a policy came in its own header and is enforced, or in the {@code -Report-Only} twin. Reports go out in this order. */
public enum Disposition {
    REPORTING,
    ENFORCE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
