package org.ringroute.service;

import org.ringroute.service.access.Access;
import org.ringroute.service.jobs.JobSettings;
import org.ringroute.service.solve.Limits;

/**
 * All that a {@link NetworkServer} can be told.
 *
 * @param host the name or address on which both ports listen
 * @param port the gRPC port; 0 for any free one
 * @param httpPort the port of the live page, metrics and probes; 0 for any free one
 * @param maxMessageBytes the largest request
 */
public record ServerSettings(
    String host,
    int port,
    int httpPort,
    int maxMessageBytes,
    Access access,
    Limits limits,
    JobSettings jobs) {}
