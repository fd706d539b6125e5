<Unusual>
  <xs:schema id="Unusual" xmlns="" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:msdata="urn:schemas-microsoft-com:xml-msdata" xmlns:msprop="urn:schemas-microsoft-com:xml-msprop" xmlns:app1="urn:other" msdata:schemafragmentcount="2">
    <xs:import namespace="urn:other" />
    <xs:element name="Unusual" msdata:IsDataSet="true" msdata:Locale="de-DE" msprop:On_x0020_date="today">
      <xs:complexType>
        <xs:choice minOccurs="0" maxOccurs="unbounded">
          <xs:element name="Parent" msprop:Source="db">
            <xs:complexType>
              <xs:sequence>
                <xs:element name="Id" msprop:Unit="none" type="xs:int" minOccurs="0" />
                <xs:element name="Twice" msdata:ReadOnly="true" msdata:Expression="Id * 2" msdata:Caption="Two times" type="xs:long" minOccurs="0" />
                <xs:element name="Big" msdata:DataType="System.Numerics.BigInteger" type="xs:anyType" minOccurs="0" />
                <xs:element name="Sql" msdata:DataType="System.Data.SqlTypes.SqlInt32" type="xs:int" minOccurs="0" />
                <xs:element name="Third" type="xs:double" minOccurs="0" />
                <xs:element ref="app1:Foreign" minOccurs="0" />
                <xs:element name="Child" minOccurs="0" maxOccurs="unbounded">
                  <xs:annotation>
                    <xs:appinfo>
                      <msdata:Relationship name="Loose" msdata:parent="Parent" msdata:child="Child" msdata:parentkey="Id" msdata:childkey="Parent" />
                    </xs:appinfo>
                  </xs:annotation>
                  <xs:complexType>
                    <xs:sequence>
                      <xs:element name="Parent" type="xs:int" minOccurs="0" />
                    </xs:sequence>
                  </xs:complexType>
                </xs:element>
              </xs:sequence>
            </xs:complexType>
          </xs:element>
          <xs:element name="Between">
            <xs:complexType>
              <xs:sequence>
                <xs:element name="Long" type="xs:string" minOccurs="0" />
              </xs:sequence>
            </xs:complexType>
          </xs:element>
        </xs:choice>
      </xs:complexType>
    </xs:element>
  </xs:schema>
  <xs:schema targetNamespace="urn:other" xmlns:mstns="urn:other" xmlns="urn:other" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:msdata="urn:schemas-microsoft-com:xml-msdata" xmlns:msprop="urn:schemas-microsoft-com:xml-msprop" attributeFormDefault="qualified" elementFormDefault="qualified" xmlns:app1="urn:other">
    <xs:element name="Foreign" type="xs:string" />
  </xs:schema>
  <Parent>
    <Id>1</Id>
    <Twice>2</Twice>
    <Big>1000000000000000000000000000000</Big>
    <Sql>4</Sql>
    <Third>0.33333333333333331</Third>
    <Foreign xmlns="urn:other">f</Foreign>
    <Child>
      <Parent>1</Parent>
    </Child>
  </Parent>
  <Between>
    <Long>xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx</Long>
  </Between>
  <Between>
    <Long>xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx</Long>
  </Between>
  <Between>
    <Long>xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx</Long>
  </Between>
  <Between>
    <Long>xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx</Long>
  </Between>
  <Between>
    <Long>xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx</Long>
  </Between>
  <Between>
    <Long>xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx</Long>
  </Between>
  <Child>
    <Parent>9</Parent>
  </Child>
</Unusual>