/**
 * Reports that sites ask for with Reporting-Endpoints, Report-To and NEL. They live here so that they outlast the
 * page and its process. The network service's sequence owns the endpoints, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.network.reporting;

import org.jspecify.annotations.NullMarked;
