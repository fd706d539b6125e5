/** What every back end needs to compile contracts into plans, and to run those. */
package dev.counterpart.core.internal.plan;
