package dev.cutaway.internal.browser.process;

/** Why a renderer is killed, by the names in Chromium's {@code bad_message.h}. */
public enum BadMessage {
    RFH_CAN_COMMIT_URL_BLOCKED,
    RFH_INVALID_ORIGIN_ON_COMMIT,
    RFH_ERROR_PROCESS_NON_ERROR_COMMIT,
    RFH_ERROR_PROCESS_NON_UNIQUE_ORIGIN_COMMIT,
    NI_IN_PAGE_NAVIGATION,
    INVALID_INITIATOR_ORIGIN,
    RFPH_POST_MESSAGE_INVALID_SOURCE_ORIGIN,
    RPH_MOJO_PROCESS_ERROR
}
