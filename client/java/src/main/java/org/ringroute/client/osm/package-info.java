/**
 * Turns an extract of OpenStreetMap into a walk. {@code Planner} lists the steps. Nothing is
 * fetched, and the libraries for maps are loaded only when an extract is read.
 *
 * <p>The API is {@code MapRequest}, {@code Profile} and {@code Stop}.
 */
@NullMarked
package org.ringroute.client.osm;

import org.jspecify.annotations.NullMarked;
