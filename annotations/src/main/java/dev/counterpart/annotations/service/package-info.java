/** The annotations that make an interface the contract of a WCF or ASMX service. */
package dev.counterpart.annotations.service;
