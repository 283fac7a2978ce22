package dev.cutaway.internal.simulation;

import ch.qos.logback.classic.spi.LogbackServiceProvider;
import org.jspecify.annotations.Nullable;
import org.slf4j.ILoggerFactory;
import org.slf4j.IMarkerFactory;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.helpers.BasicMarkerFactory;
import org.slf4j.helpers.LegacyAbstractLogger;
import org.slf4j.helpers.NOPMDCAdapter;
import org.slf4j.spi.MDCAdapter;
import org.slf4j.spi.SLF4JServiceProvider;

/**
 * Starts Logback at the first warning. Netty asks for loggers as it loads, and Logback's start would
 * cost each process of a quiet run a tenth of its CPU time.
 */
public final class LazyLogback implements SLF4JServiceProvider {
    private @Nullable ILoggerFactory logback;

    @Override
    public ILoggerFactory getLoggerFactory() {
        return WarningLogger::new;
    }

    @Override
    public IMarkerFactory getMarkerFactory() {
        return new BasicMarkerFactory();
    }

    @Override
    public MDCAdapter getMDCAdapter() {
        return new NOPMDCAdapter();
    }

    @Override
    public String getRequestedApiVersion() {
        return "2.0.99";
    }

    @Override
    public void initialize() {}

    private synchronized ILoggerFactory logback() {
        if (logback == null) {
            LogbackServiceProvider provider = new LogbackServiceProvider();
            provider.initialize();
            logback = provider.getLoggerFactory();
        }
        return logback;
    }

    @SuppressWarnings("serial") // SLF4J serializes a logger as its name.
    private final class WarningLogger extends LegacyAbstractLogger {
        WarningLogger(String name) {
            this.name = name;
        }

        @Override
        public boolean isTraceEnabled() {
            return false;
        }

        @Override
        public boolean isDebugEnabled() {
            return false;
        }

        @Override
        public boolean isInfoEnabled() {
            return false;
        }

        @Override
        public boolean isWarnEnabled() {
            return true;
        }

        @Override
        public boolean isErrorEnabled() {
            return true;
        }

        @Override
        protected @Nullable String getFullyQualifiedCallerName() {
            return null;
        }

        @Override
        protected void handleNormalizedLoggingCall(
                Level level,
                @Nullable Marker marker,
                String pattern,
                Object @Nullable [] arguments,
                @Nullable Throwable thrown) {
            logback()
                    .getLogger(name)
                    .atLevel(level)
                    .setCause(thrown)
                    .log(pattern, arguments == null ? new Object[0] : arguments);
        }
    }
}
