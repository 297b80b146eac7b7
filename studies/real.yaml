# Seven real series with labelled changes. This file holds their addresses and checksums, and no data:
#
#   netmirror study studies/real.yaml --allow-download --out real
#
# The data belongs to those credited below, and their terms apply.
#
# The labels are model-labelled: a language model set them, mostly from general knowledge, before any
# method ran. They are incomplete, so a change without a label need not be a false alarm.
#
# To add a series of your own, write another entry under data, or give
#   --data 'mine: {input: edges.csv, bin: 1w, changes: [2020-03-16]}'
formatVersion: 1
name: real
seed: 1
# The start of a series counts as a matched change, as in van den Burg and Williams (2020).
metrics: ["f1:start=true"]
methods:
  multiview: {localizer: multiview}
  # These four take any distance: each gets the degrees, and the best of distances.yaml.
  kernel: {dissimilarity: degrees, localizer: kernel}
  e-divisive: {dissimilarity: degrees, localizer: e-divisive}
  kerseg: {dissimilarity: degrees, localizer: kerseg}
  gseg: {dissimilarity: degrees, localizer: gseg}
  kernel-netlsd: {dissimilarity: netlsd, localizer: kernel}
  e-divisive-netlsd: {dissimilarity: netlsd, localizer: e-divisive}
  kerseg-netlsd: {dissimilarity: netlsd, localizer: kerseg}
  gseg-netlsd: {dissimilarity: netlsd, localizer: gseg}
  pelt: {statistic: average-degree, localizer: pelt}
  lad: {localizer: lad}
  network-wbs: {localizer: network-wbs}
  rdpg-wbs: {embedding: "ase:dimension=10", localizer: rdpg-wbs}
  locality-scan: {localizer: "locality-scan:lasting=true"}
  segments: {localizer: segments}
data:
  # Trips between Citi Bike stations in Jersey City, by day. Data: Citi Bike; copy from
  # tempahs/Tableau_Challenge, which states no licence.
  bikes:
    input:
      - url: https://raw.githubusercontent.com/tempahs/Tableau_Challenge/414de4848d91b0d918da67a8d2e950a3b7bd67ab/Resources/JC-202001-citibike-tripdata.csv
        sha256: "438473bd41a39b090570e52eb00d3bcff63a8438eb389e6b270a0281c177efd3"
      - url: https://raw.githubusercontent.com/tempahs/Tableau_Challenge/414de4848d91b0d918da67a8d2e950a3b7bd67ab/Resources/JC-202002-citibike-tripdata.csv
        sha256: "cfd51fe09260f755f58725ea606b99456ea677377d5f6f79cdb9634018b68bfd"
      - url: https://raw.githubusercontent.com/tempahs/Tableau_Challenge/414de4848d91b0d918da67a8d2e950a3b7bd67ab/Resources/JC-202003-citibike-tripdata.csv
        sha256: "3fbb438543fcadb15a138a6ccf77a27edb004bbe775f451832b0d385668d4c92"
      - url: https://raw.githubusercontent.com/tempahs/Tableau_Challenge/414de4848d91b0d918da67a8d2e950a3b7bd67ab/Resources/JC-202004-citibike-tripdata.csv
        sha256: "8f7eeb9295cec08a5be881985f87c58608a025b85dde99f19917f36d3f3eb771"
      - url: https://raw.githubusercontent.com/tempahs/Tableau_Challenge/414de4848d91b0d918da67a8d2e950a3b7bd67ab/Resources/JC-202005-citibike-tripdata.csv
        sha256: "21340bd26139c98073cf920a9a6a9bf9d1029eb7de1c70c3c7e82bcdd522c584"
    columns: time=starttime,source=start station name,target=end station name
    time-format: mdy
    bin: 1d
    directed: true
    weighted: true
    # The lockdown in New Jersey.
    changes: [2020-03-16]
    margin: 5
  # Wiretapped calls in a drug ring, over 11 phases. Data: Carlo Morselli's Caviar network; copy
  # from ragini30/Networks-Homework (MIT).
  caviar:
    input:
      - url: https://raw.githubusercontent.com/ragini30/Networks-Homework/4987d9123d3b2ca170845ce7d980f4db18586046/phase1.csv
        sha256: "42b46c988ab67ff64155359a31be6053d39a0f52564de0af1eed315e6f6ac5d8"
      - url: https://raw.githubusercontent.com/ragini30/Networks-Homework/4987d9123d3b2ca170845ce7d980f4db18586046/phase2.csv
        sha256: "6fa9261fafd37b3abcee9a33b97fe13783bf5915c2016b8ec5c276ff04b001f5"
      - url: https://raw.githubusercontent.com/ragini30/Networks-Homework/4987d9123d3b2ca170845ce7d980f4db18586046/phase3.csv
        sha256: "96dc38a39ae4ec2913ba12e582576b062ea49cc2c395a9393d02e8ac04e58d79"
      - url: https://raw.githubusercontent.com/ragini30/Networks-Homework/4987d9123d3b2ca170845ce7d980f4db18586046/phase4.csv
        sha256: "07f9c4bc43470ba9821b4f39384879cc023048c75bb14bbb26479941961f690a"
      - url: https://raw.githubusercontent.com/ragini30/Networks-Homework/4987d9123d3b2ca170845ce7d980f4db18586046/phase5.csv
        sha256: "1d4b86b69432ee778ca533d82fb76134d4038cf97c154a13fc36f4ce05b99129"
      - url: https://raw.githubusercontent.com/ragini30/Networks-Homework/4987d9123d3b2ca170845ce7d980f4db18586046/phase6.csv
        sha256: "679e794445bb74347903d413efecfe6123657ff7e5371d0361a0dc544e1fa41d"
      - url: https://raw.githubusercontent.com/ragini30/Networks-Homework/4987d9123d3b2ca170845ce7d980f4db18586046/phase7.csv
        sha256: "c1624b4405b4af34b8368e293533b559d7fb2e87fa086b0ae226d0028abf5b6f"
      - url: https://raw.githubusercontent.com/ragini30/Networks-Homework/4987d9123d3b2ca170845ce7d980f4db18586046/phase8.csv
        sha256: "14ef5bc449d0244a38709b3a70e7be99b526856ae9524d256900ddcc244d27df"
      - url: https://raw.githubusercontent.com/ragini30/Networks-Homework/4987d9123d3b2ca170845ce7d980f4db18586046/phase9.csv
        sha256: "47cc89a539da57f7b9be41694b1e422d2712380939f828191036d4fc4e641405"
      - url: https://raw.githubusercontent.com/ragini30/Networks-Homework/4987d9123d3b2ca170845ce7d980f4db18586046/phase10.csv
        sha256: "d8adb2ebaaac908f421454e67134e30396477876b4e9439aea4467d7ca6f0d8b"
      - url: https://raw.githubusercontent.com/ragini30/Networks-Homework/4987d9123d3b2ca170845ce7d980f4db18586046/phase11.csv
        sha256: "cc1aade3cbf3875a2557b36e70d78ccd9369e8a927cc33078f07ff23d86349b6"
    directed: true
    weighted: true
    # The phase after the police first seized a shipment.
    changes: [5]
    margin: 1
  # European Cup matches between clubs of two countries, by season. Data: the R package
  # engsoccerdata (GPL).
  champions:
    input:
      url: https://raw.githubusercontent.com/jalapic/engsoccerdata/872c5c354161ace8408f3091b758c6af4cccca94/data-raw/champs.csv
      sha256: "ab554db1a8b9bdb3788dd99077b6b6d754d64f09e84cb506bc3442cc323cbaea"
    columns: time=Season,source=hcountry,target=vcountry
    from: 1970
    to: 2015
    weighted: true
    # Four reforms of the format. That of 2003 has no label.
    changes: [1991, 1994, 1997, 1999]
    margin: 1
  # Staged connections between hosts on one day, by five minutes. Data: the 1998 DARPA intrusion
  # detection evaluation; copy from Stream-AD/MIDAS (Apache-2.0). Some rows are dated 32 July.
  darpa:
    input:
      url: https://raw.githubusercontent.com/Stream-AD/MIDAS/8193235187bfd44ff4188721d4be5a913b231edc/data/DARPA/darpa_original.zip
      sha256: "1137f89e3f20ae9cccf2ba8cd1e0d8790e4accaaaae17c5cdf101a89937cf47f"
    columns: source,target,time
    time-format: "%m/%d/%Y-%H:%M"
    skip-bad-rows: true
    from: 1998-06-30T08:00
    to: 1998-06-30T21:59
    bin: 5m
    directed: true
    weighted: true
    # The start and end of two sweeps: the attacks of 15 minutes or more in the file's last column.
    changes: [1998-06-30T10:10, 1998-06-30T11:15, 1998-06-30T20:00, 1998-06-30T20:40]
    margin: 1
  # Pairs of states in a militarised dispute, by year. Data: Gibler, Miller and Little, in the R
  # package peacesciencer (GPL-2).
  disputes:
    input:
      url: https://raw.githubusercontent.com/cran/peacesciencer/52ab392099c30697a07d490733f400d955b8d6f6/data/gml_dirdisp.rda
      sha256: "862dd4c70ffe5b400ef9db9e136e35798f561c2aae9f00e212d1baf3b18bae4a"
    columns: time=year,source=ccode1,target=ccode2
    from: 1890
    to: 1970
    # The start and end of each world war.
    changes: [1914, 1919, 1939, 1946]
    margin: 1
  # Points from country to country in the finals of the Eurovision Song Contest, by year. Copy from
  # notanastronomer/Eurovision, which states no licence. North Macedonia and the Netherlands each
  # have two spellings there, and so two vertices.
  eurovision:
    input:
      url: https://raw.githubusercontent.com/notanastronomer/Eurovision/66ad9085e39a5f6c66e813d5bd577e2ee075635b/eurovision_song_contest_1975_2019.xlsx
      sha256: "d16f4387066a40dc91e10a6be3487067c80293e31673db667cf3184846cf662c"
    object: Data
    columns: time=Year,source=From,target=To,weight=Points
    where: Type=f
    directed: true
    weighted: true
    # Entrants from the east; televoting; a semi-final; separate points of juries and viewers.
    changes: [1994, 1998, 2004, 2016]
    margin: 1
  # Men's international matches, by quarter. Data: martj42/international_results (CC0).
  football:
    input:
      url: https://raw.githubusercontent.com/martj42/international_results/65d212aac5deec5157071dcf6e9b05fce0223c84/results.csv
      sha256: "100afa17b2258ffcc0e9ef9612e374c5349e2b9390ec450b72147d4643c42070"
    columns: time=date,source=home_team,target=away_team
    from: 2012-01-01
    to: 2024-12-31
    bin: quarter
    # Play stops for COVID-19, and resumes.
    changes: [2020-01-01, 2020-10-01]
    margin: 1
