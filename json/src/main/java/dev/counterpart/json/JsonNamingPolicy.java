package dev.counterpart.json;

/** Turns a C# name, such as {@code OrderID}, into the name that JSON has. */
@FunctionalInterface
public interface JsonNamingPolicy {
  /** Leaves names as they are: {@code OrderID}. */
  JsonNamingPolicy NONE = NamingPolicies.NONE;

  /** Gives {@code orderID}. */
  JsonNamingPolicy CAMEL_CASE = NamingPolicies.CAMEL_CASE;

  /** Gives {@code order_id}. */
  JsonNamingPolicy SNAKE_CASE_LOWER = NamingPolicies.SNAKE_CASE_LOWER;

  /** Gives {@code ORDER_ID}. */
  JsonNamingPolicy SNAKE_CASE_UPPER = NamingPolicies.SNAKE_CASE_UPPER;

  /** Gives {@code order-id}. */
  JsonNamingPolicy KEBAB_CASE_LOWER = NamingPolicies.KEBAB_CASE_LOWER;

  /** Gives {@code ORDER-ID}. */
  JsonNamingPolicy KEBAB_CASE_UPPER = NamingPolicies.KEBAB_CASE_UPPER;

  /** Returns the name to use. */
  String convertName(String name);
}
