/**
 * What every serializer shares: type tokens, settings, limits, errors and the hooks for custom
 * types.
 */
package dev.counterpart.core;
