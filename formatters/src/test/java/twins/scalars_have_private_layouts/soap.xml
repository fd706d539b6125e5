<SOAP-ENV:Envelope xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xsd="http://www.w3.org/2001/XMLSchema" xmlns:SOAP-ENC="http://schemas.xmlsoap.org/soap/encoding/" xmlns:SOAP-ENV="http://schemas.xmlsoap.org/soap/envelope/" xmlns:clr="http://schemas.microsoft.com/clr/" SOAP-ENV:encodingStyle="http://schemas.xmlsoap.org/soap/encoding/">
  <SOAP-ENV:Body>
    <a1:Scalars id="ref-1" xmlns:a1="http://schemas.microsoft.com/clr/nsassem/twins.scalars_have_private_layouts/twins%2C%20Version%3D0.0.0.0%2C%20Culture%3Dneutral%2C%20PublicKeyToken%3Dnull">
      <flag>true</flag>
      <letter>€</letter>
      <small>-5</small>
      <level>200</level>
      <port>65535</port>
      <size>4000000000</size>
      <huge>18446744073709551615</huge>
      <ratio>0.100000001</ratio>
      <far>-Infinity</far>
      <price>-1234.50</price>
      <some xsi:type="xsd:int">7</some>
      <none xsi:null="1" />
      <text id="ref-2">café &lt;&amp;&gt; 😀</text>
      <empty id="ref-3" />
      <data href="#ref-4" />
      <id>
        <_a>-1663582221</_a>
        <_b>19648</_b>
        <_c>23168</_c>
        <_d>194</_d>
        <_e>128</_e>
        <_f>13</_f>
        <_g>119</_g>
        <_h>96</_h>
        <_i>137</_i>
        <_j>18</_j>
        <_k>149</_k>
      </id>
      <absolute href="#ref-5" />
      <relative href="#ref-6" />
      <name href="#ref-7" />
      <span>-P400DT2H3M4.0050000S</span>
    </a1:Scalars>
    <SOAP-ENC:Array id="ref-4" xsi:type="SOAP-ENC:base64">AQL/</SOAP-ENC:Array>
    <a2:Uri id="ref-5" xmlns:a2="http://schemas.microsoft.com/clr/nsassem/System/System%2C%20Version%3D4.0.0.0%2C%20Culture%3Dneutral%2C%20PublicKeyToken%3Db77a5c561934e089">
      <AbsoluteUri id="ref-8">https://example.com/a?b=c</AbsoluteUri>
    </a2:Uri>
    <a2:Uri id="ref-6" xmlns:a2="http://schemas.microsoft.com/clr/nsassem/System/System%2C%20Version%3D4.0.0.0%2C%20Culture%3Dneutral%2C%20PublicKeyToken%3Db77a5c561934e089">
      <AbsoluteUri href="#ref-3" />
      <RelativeUri id="ref-9">a/b</RelativeUri>
    </a2:Uri>
    <a3:XmlQualifiedName id="ref-7" xmlns:a3="http://schemas.microsoft.com/clr/nsassem/System.Xml/System.Xml%2C%20Version%3D4.0.0.0%2C%20Culture%3Dneutral%2C%20PublicKeyToken%3Db77a5c561934e089">
      <name id="ref-10">order</name>
      <ns id="ref-11">urn:shop</ns>
    </a3:XmlQualifiedName>
  </SOAP-ENV:Body>
</SOAP-ENV:Envelope>