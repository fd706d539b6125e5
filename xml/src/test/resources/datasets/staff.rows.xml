<My_x0020_staff xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns="urn:staff">
  <Person Login="ada">
    <Id>-1</Id>
    <a_x005F_x0020_b>00000000-0000-0000-0000-000000000000</a_x005F_x0020_b>
    <Any xsi:type="xs:int" xmlns:xs="http://www.w3.org/2001/XMLSchema">7</Any>
    <Person Login="bob">
      <Id>-2</Id>
      <Any msdata:InstanceType="System.Char" xmlns:msdata="urn:schemas-microsoft-com:xml-msdata">c</Any>
    </Person>
  </Person>
  <Note Number="1">bye</Note>
  <Note Number="2" xsi:nil="true" />
</My_x0020_staff>