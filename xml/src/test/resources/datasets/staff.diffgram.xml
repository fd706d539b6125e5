<diffgr:diffgram xmlns:msdata="urn:schemas-microsoft-com:xml-msdata" xmlns:diffgr="urn:schemas-microsoft-com:xml-diffgram-v1">
  <My_x0020_staff xmlns="urn:staff">
    <Person diffgr:id="Person1" msdata:rowOrder="0" Login="ada">
      <Id>-1</Id>
      <a_x005F_x0020_b>00000000-0000-0000-0000-000000000000</a_x005F_x0020_b>
      <Any xsi:type="xs:int" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">7</Any>
      <Person diffgr:id="Person2" msdata:rowOrder="1" msdata:hiddenBoss="-1" Login="bob">
        <Id>-2</Id>
        <Any msdata:InstanceType="System.Char">c</Any>
      </Person>
    </Person>
    <Note diffgr:id="Note1" msdata:rowOrder="0" diffgr:hasChanges="modified" Number="1">bye</Note>
    <Note diffgr:id="Note2" msdata:rowOrder="1" Number="2" xsi:nil="true" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" />
  </My_x0020_staff>
  <diffgr:before>
    <Person diffgr:id="Person3" diffgr:hasErrors="true" diffgr:parentId="Person1" msdata:rowOrder="2" msdata:hiddenBoss="-1" Login="cy" xmlns="urn:staff">
      <Id>-3</Id>
      <Any xsi:type="xs:string" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">x</Any>
    </Person>
    <Note diffgr:id="Note1" msdata:rowOrder="0" Number="1" xmlns="urn:staff">hello</Note>
  </diffgr:before>
  <diffgr:errors>
    <Person diffgr:id="Person3" diffgr:Error="left" xmlns="urn:staff" />
  </diffgr:errors>
</diffgr:diffgram>