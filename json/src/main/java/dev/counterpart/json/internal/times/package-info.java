/** Jackson's forms of dates, times and durations. */
package dev.counterpart.json.internal.times;
