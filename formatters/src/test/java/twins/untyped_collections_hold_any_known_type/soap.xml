<SOAP-ENV:Envelope xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xsd="http://www.w3.org/2001/XMLSchema" xmlns:SOAP-ENC="http://schemas.xmlsoap.org/soap/encoding/" xmlns:SOAP-ENV="http://schemas.xmlsoap.org/soap/envelope/" xmlns:clr="http://schemas.microsoft.com/clr/" SOAP-ENV:encodingStyle="http://schemas.xmlsoap.org/soap/encoding/">
  <SOAP-ENV:Body>
    <a1:Shelf id="ref-1" xmlns:a1="http://schemas.microsoft.com/clr/nsassem/twins.untyped_collections_hold_any_known_type/twins%2C%20Version%3D0.0.0.0%2C%20Culture%3Dneutral%2C%20PublicKeyToken%3Dnull">
      <items href="#ref-2" />
      <index href="#ref-3" />
      <row href="#ref-4" />
      <color>Red</color>
      <tag xsi:null="1" />
    </a1:Shelf>
    <a2:ArrayList id="ref-2" xmlns:a2="http://schemas.microsoft.com/clr/ns/System.Collections">
      <_items href="#ref-5" />
      <_size>11</_size>
      <_version>11</_version>
    </a2:ArrayList>
    <a2:Hashtable id="ref-3" xmlns:a2="http://schemas.microsoft.com/clr/ns/System.Collections">
      <LoadFactor>0.720000029</LoadFactor>
      <Version>1</Version>
      <Comparer xsi:null="1" />
      <HashCodeProvider xsi:null="1" />
      <HashSize>3</HashSize>
      <Keys href="#ref-6" />
      <Values href="#ref-7" />
    </a2:Hashtable>
    <SOAP-ENC:Array id="ref-4" SOAP-ENC:arrayType="xsd:anyType[5]">
      <item id="ref-8" xsi:type="SOAP-ENC:string">a</item>
      <item xsi:null="1" />
      <item xsi:null="1" />
      <item href="#ref-9" />
    </SOAP-ENC:Array>
    <SOAP-ENC:Array id="ref-5" SOAP-ENC:arrayType="xsd:anyType[16]">
      <item xsi:type="xsd:int">1</item>
      <item xsi:type="xsd:long">2</item>
      <item xsi:type="xsd:decimal">1.5</item>
      <item xmlns:a3="http://schemas.microsoft.com/clr/ns/System" xsi:type="a3:Char">c</item>
      <item id="ref-10" xsi:type="SOAP-ENC:string">text</item>
      <item xsi:null="1" />
      <item xmlns:a1="http://schemas.microsoft.com/clr/nsassem/twins.untyped_collections_hold_any_known_type/twins%2C%20Version%3D0.0.0.0%2C%20Culture%3Dneutral%2C%20PublicKeyToken%3Dnull" xsi:type="a1:Color">DeepBlue</item>
      <item href="#ref-11" />
      <item xmlns:a3="http://schemas.microsoft.com/clr/ns/System" xsi:type="a3:Guid">
        <_a>0</_a>
        <_b>0</_b>
        <_c>0</_c>
        <_d>0</_d>
        <_e>0</_e>
        <_f>0</_f>
        <_g>0</_g>
        <_h>0</_h>
        <_i>0</_i>
        <_j>0</_j>
        <_k>0</_k>
      </item>
      <item href="#ref-12" />
      <item href="#ref-13" />
    </SOAP-ENC:Array>
    <SOAP-ENC:Array id="ref-6" SOAP-ENC:arrayType="xsd:anyType[1]">
      <item id="ref-14" xsi:type="SOAP-ENC:string">inner</item>
    </SOAP-ENC:Array>
    <SOAP-ENC:Array id="ref-7" SOAP-ENC:arrayType="xsd:anyType[1]">
      <item href="#ref-15" />
    </SOAP-ENC:Array>
    <SOAP-ENC:Array id="ref-9" xsi:type="SOAP-ENC:base64">AQ==</SOAP-ENC:Array>
    <a1:Tag id="ref-11" xmlns:a1="http://schemas.microsoft.com/clr/nsassem/twins.untyped_collections_hold_any_known_type/twins%2C%20Version%3D0.0.0.0%2C%20Culture%3Dneutral%2C%20PublicKeyToken%3Dnull">
      <label id="ref-16">new</label>
    </a1:Tag>
    <SOAP-ENC:Array id="ref-12" SOAP-ENC:arrayType="xsd:int[2]">
      <item>1</item>
      <item>2</item>
    </SOAP-ENC:Array>
    <a2:ArrayList id="ref-13" xmlns:a2="http://schemas.microsoft.com/clr/ns/System.Collections">
      <_items href="#ref-17" />
      <_size>1</_size>
      <_version>1</_version>
    </a2:ArrayList>
    <a2:Hashtable id="ref-15" xmlns:a2="http://schemas.microsoft.com/clr/ns/System.Collections">
      <LoadFactor>0.720000029</LoadFactor>
      <Version>1</Version>
      <Comparer xsi:null="1" />
      <HashCodeProvider xsi:null="1" />
      <HashSize>3</HashSize>
      <Keys href="#ref-18" />
      <Values href="#ref-19" />
    </a2:Hashtable>
    <SOAP-ENC:Array id="ref-17" SOAP-ENC:arrayType="xsd:anyType[4]">
      <item xsi:type="xsd:boolean">true</item>
    </SOAP-ENC:Array>
    <SOAP-ENC:Array id="ref-18" SOAP-ENC:arrayType="xsd:anyType[1]">
      <item xsi:type="xsd:int">1</item>
    </SOAP-ENC:Array>
    <SOAP-ENC:Array id="ref-19" SOAP-ENC:arrayType="xsd:anyType[1]">
    </SOAP-ENC:Array>
  </SOAP-ENV:Body>
</SOAP-ENV:Envelope>