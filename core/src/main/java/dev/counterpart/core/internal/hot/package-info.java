/** When a type is used often enough to be worth compiling into method handles. */
package dev.counterpart.core.internal.hot;
