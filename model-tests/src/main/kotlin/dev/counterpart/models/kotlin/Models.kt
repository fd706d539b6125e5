package dev.counterpart.models.kotlin

import com.fasterxml.jackson.annotation.JsonCreator
import dev.counterpart.annotations.DataContract
import dev.counterpart.annotations.DataMember

data class Order(val id: Int, val note: String?, val customer: String = "guest", val lines: List<String> = listOf("none"))

/** Has none of the members of [Order] that have defaults. */
data class ShortOrder(val id: Int)

@DataContract(name = "Account", namespace = "")
data class Account(@DataMember val owner: String, @DataMember val limit: Int = 100)

data class Sized @JsonCreator constructor(val size: Int = 1)

data class Mixed(val fixed: String = "a", var changing: Int = 0)

class Coded {
    var isCode: String = ""
    internal var hidden: Int = 0
}

object Pending

object Counter {
    var count: Int = 0
}

class Unsigned(val count: UInt)
