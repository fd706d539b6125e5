<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.counterpart</groupId>
    <artifactId>counterpart-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>counterpart-consumers</artifactId>
  <packaging>pom</packaging>
  <name>Counterpart consumers</name>
  <description>Builds and runs small applications that depend on Counterpart as users do. Not published.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <!-- These, and the modules that they need, are installed for the projects. -->
  <dependencies>
    <dependency>
      <groupId>dev.counterpart</groupId>
      <artifactId>counterpart-bom</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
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
      <groupId>dev.counterpart</groupId>
      <artifactId>counterpart-maven-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.9.1</version>
        <configuration>
          <projectsDirectory>projects</projectsDirectory>
          <cloneProjectsTo>${project.build.directory}/projects</cloneProjectsTo>
          <!-- The developer's own repository is only read. -->
          <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
          <settingsFile>settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <pomExcludes>
            <pomExclude>parent/pom.xml</pomExclude>
            <pomExclude>boot-parent/pom.xml</pomExclude>
          </pomExcludes>
          <properties>
            <counterpart.version>${project.version}</counterpart.version>
            <counterpart.root>${maven.multiModuleProjectDirectory}</counterpart.root>
          </properties>
          <!-- The log then shows what the programs print, and any error. -->
          <quiet>true</quiet>
          <streamLogs>true</streamLogs>
          <mavenOpts>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</mavenOpts>
          <parallelThreads>2</parallelThreads>
          <timeoutInSeconds>900</timeoutInSeconds>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <configuration>
          <java>
            <includes>
              <include>projects/**/*.java</include>
              <include>shared/**/*.java</include>
            </includes>
          </java>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
