<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.counterpart</groupId>
    <artifactId>counterpart-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>counterpart-examples</artifactId>
  <name>Counterpart examples</name>
  <description>The programs that the manual quotes. Not published.</description>

  <properties>
    <lint.main>${lint.test}</lint.main>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <!-- The programs that need the profile "integrations". -->
    <left.out.dapr>**/DaprPage.java</left.out.dapr>
    <left.out.spring>**/SpringPage.java</left.out.spring>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.counterpart</groupId>
      <artifactId>counterpart-json</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.counterpart</groupId>
      <artifactId>counterpart-xml</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.counterpart</groupId>
      <artifactId>counterpart-formatters</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.counterpart</groupId>
      <artifactId>counterpart-generator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <excludes>
            <exclude>${left.out.dapr}</exclude>
            <exclude>${left.out.spring}</exclude>
          </excludes>
        </configuration>
      </plugin>
      <!-- From the root: mvn -q -Dquick -pl docs/examples -am compile exec:java [-Dexample=ClassName] -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <skip>false</skip>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- On and off together with its namesake in the parent. -->
    <profile>
      <id>integrations</id>
      <activation>
        <jdk>[17,)</jdk>
      </activation>
      <properties>
        <left.out.dapr>none</left.out.dapr>
        <left.out.spring>none</left.out.spring>
      </properties>
      <dependencies>
        <dependency>
          <groupId>dev.counterpart</groupId>
          <artifactId>counterpart-dapr</artifactId>
          <version>${project.version}</version>
        </dependency>
        <dependency>
          <groupId>dev.counterpart</groupId>
          <artifactId>counterpart-spring</artifactId>
          <version>${project.version}</version>
        </dependency>
        <dependency>
          <groupId>org.springframework.boot</groupId>
          <artifactId>spring-boot-starter-webmvc</artifactId>
          <version>${spring-boot.version}</version>
        </dependency>
        <dependency>
          <groupId>org.springframework.boot</groupId>
          <artifactId>spring-boot-starter-restclient</artifactId>
          <version>${spring-boot.version}</version>
        </dependency>
        <dependency>
          <groupId>org.springframework.boot</groupId>
          <artifactId>spring-boot-starter-webclient</artifactId>
          <version>${spring-boot.version}</version>
        </dependency>
        <dependency>
          <groupId>io.dapr</groupId>
          <artifactId>dapr-sdk-actors</artifactId>
          <version>${dapr.version}</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
