package dev.cutaway.internal.simulation;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import org.slf4j.Logger;

/**
 * Configures Logback in the JVMs that {@link JvmSetup} has marked as Cutaway's own: warnings and errors
 * go to standard error, tagged by process. {@code CUTAWAY_LOG=debug} shows more.
 */
public final class LogSetup extends ContextAwareBase implements Configurator {
    @Override
    public ExecutionStatus configure(LoggerContext logs) {
        String process = System.getProperty(JvmSetup.PROCESS_PROPERTY);
        if (process == null) {
            if (!isConfiguredByApplication()) {
                // Logback would otherwise print every debug line into the output of somebody's tests.
                logs.getLogger("io.netty").setLevel(Level.WARN);
                logs.getLogger("dev.cutaway").setLevel(Level.WARN);
            }
            return ExecutionStatus.INVOKE_NEXT_IF_ANY;
        }
        StandardError appender = new StandardError(process);
        appender.setContext(logs);
        appender.start();
        logs.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
        logs.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.WARN);
        logs.getLogger("dev.cutaway").setLevel(Level.toLevel(System.getenv(JvmSetup.LEVEL_VARIABLE), Level.WARN));
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }

    private static boolean isConfiguredByApplication() {
        ClassLoader loader = LogSetup.class.getClassLoader();
        return System.getProperty("logback.configurationFile") != null
                || loader.getResource("logback-test.xml") != null
                || loader.getResource("logback.xml") != null;
    }

    /** Logback's pattern layout would load some eighty classes in every process, for lines that hardly ever come. */
    private static final class StandardError extends AppenderBase<ILoggingEvent> {
        private final String process;

        StandardError(String process) {
            this.process = process;
        }

        @Override
        protected void append(ILoggingEvent event) {
            String source =
                    event.getLoggerName().substring(event.getLoggerName().lastIndexOf('.') + 1);
            String stack = event.getThrowableProxy() == null
                    ? ""
                    : "\n" + ThrowableProxyUtil.asString(event.getThrowableProxy());
            System.err.println("[" + process + "] " + event.getLevel() + " " + source + ": "
                    + event.getFormattedMessage() + stack);
        }
    }
}
