package dev.cutaway.internal.protocol.network;

import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.url.Url;
import java.time.Duration;

/** What the scripted web answers at one URL. The headers are sent as they are, with no defaults. */
@SuppressWarnings("ArrayRecordComponent")
public record ScriptedResponse(Url url, int status, Headers headers, byte[] body, Duration delay) {}
