<SOAP-ENV:Envelope xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xsd="http://www.w3.org/2001/XMLSchema" xmlns:SOAP-ENC="http://schemas.xmlsoap.org/soap/encoding/" xmlns:SOAP-ENV="http://schemas.xmlsoap.org/soap/envelope/" xmlns:clr="http://schemas.microsoft.com/clr/" SOAP-ENV:encodingStyle="http://schemas.xmlsoap.org/soap/encoding/">
  <SOAP-ENV:Body>
    <a1:DataTable id="ref-1" xmlns:a1="http://schemas.microsoft.com/clr/nsassem/System.Data/System.Data%2C%20Version%3D4.0.0.0%2C%20Culture%3Dneutral%2C%20PublicKeyToken%3Db77a5c561934e089">
      <DataTable.RemotingVersion href="#ref-2" />
      <XmlSchema id="ref-3">&lt;?xml version="1.0" encoding="utf-16"?&gt;
&lt;xs:schema xmlns="" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:msdata="urn:schemas-microsoft-com:xml-msdata"&gt;
  &lt;xs:element name="Note" nillable="true"&gt;
    &lt;xs:complexType&gt;
      &lt;xs:simpleContent msdata:ColumnName="Text" msdata:Ordinal="0"&gt;
        &lt;xs:extension base="xs:string"&gt;
          &lt;xs:attribute name="Number" type="xs:long" msdata:targetNamespace="" use="required" /&gt;
        &lt;/xs:extension&gt;
      &lt;/xs:simpleContent&gt;
    &lt;/xs:complexType&gt;
  &lt;/xs:element&gt;
  &lt;xs:element name="tmpDataSet" msdata:IsDataSet="true" msdata:MainDataTable="Note" msdata:Locale=""&gt;
    &lt;xs:complexType&gt;
      &lt;xs:choice minOccurs="0" maxOccurs="unbounded" /&gt;
    &lt;/xs:complexType&gt;
    &lt;xs:unique name="Constraint1" msdata:PrimaryKey="true"&gt;
      &lt;xs:selector xpath=".//Note" /&gt;
      &lt;xs:field xpath="@Number" /&gt;
    &lt;/xs:unique&gt;
  &lt;/xs:element&gt;
&lt;/xs:schema&gt;</XmlSchema>
      <XmlDiffGram id="ref-4">&lt;diffgr:diffgram xmlns:msdata="urn:schemas-microsoft-com:xml-msdata" xmlns:diffgr="urn:schemas-microsoft-com:xml-diffgram-v1"&gt;
  &lt;tmpDataSet&gt;
    &lt;Note diffgr:id="Note1" msdata:rowOrder="0" diffgr:hasChanges="modified" Number="1"&gt;bye&lt;/Note&gt;
    &lt;Note diffgr:id="Note2" msdata:rowOrder="1" Number="2" xsi:nil="true" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" /&gt;
  &lt;/tmpDataSet&gt;
  &lt;diffgr:before&gt;
    &lt;Note diffgr:id="Note1" msdata:rowOrder="0" Number="1"&gt;hello&lt;/Note&gt;
  &lt;/diffgr:before&gt;
&lt;/diffgr:diffgram&gt;</XmlDiffGram>
    </a1:DataTable>
    <a2:Version id="ref-2" xmlns:a2="http://schemas.microsoft.com/clr/ns/System">
      <_Major>2</_Major>
      <_Minor>0</_Minor>
      <_Build>-1</_Build>
      <_Revision>-1</_Revision>
    </a2:Version>
  </SOAP-ENV:Body>
</SOAP-ENV:Envelope>