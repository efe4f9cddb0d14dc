/** Durable jobs: their store, and their scheduling over replicas. */
@NullMarked
package org.ringroute.service.jobs;

import org.jspecify.annotations.NullMarked;
