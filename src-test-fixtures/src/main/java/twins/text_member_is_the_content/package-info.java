/** An {@code @XmlText} member is the content of its element, beside its attributes. */
@ContractNamespace(clrNamespace = "twins.xmlser0087")
package twins.text_member_is_the_content;

import dev.counterpart.annotations.ContractNamespace;
